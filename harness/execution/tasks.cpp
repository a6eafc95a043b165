#include "harness/execution/tasks.hpp"

#include <utility>

#include "datasets/scene/content_hash.hpp"
#include "datasets/scene/writer.hpp"
#include "harness/execution/counting/counted_pass.hpp"
#include "harness/execution/counting/cpu_counters.hpp"
#include "harness/execution/verification/picture_bytes.hpp"
#include "harness/implementations/custom_family.hpp"
#include "harness/system/machine.hpp"
#include "harness/system/os/os.hpp"
#include "kernels/core/registry.hpp"
#include "kernels/planner/profile_file.hpp"

namespace rasterbench::harness {

Isa Tasks::configure(const std::string& profile, bool is_simulated) {
  if (is_simulated || !profile.empty()) {
    // Valgrind's CPU claims to be an Intel of 2014, whose plans few machines would share.
    registry = Registry(std::make_shared<const kernels::Costs>(kernels::costs_with(
        profile, is_simulated ? kernels::typical_costs() : kernels::built_in_costs())));
  }
  return supported_isas().back();
}

std::vector<Implementation> Tasks::load(const std::string& file, reports::Role role) {
  return registry.load(file, role);
}

void Tasks::open(const Recipe& recipe, PixelFormat format) {
  std::optional<datasets::Workload> kept;
  if (race_ && race_->recipe == recipe) {
    if (race_->job.format == format) return;
    kept = race_->workload;
  }
  race_.reset();
  const datasets::Workload workload = kept ? *kept : make_workload(recipe, inputs);
  const auto [width, height] = workload.canvas;
  race_.emplace(OpenRace{recipe, workload, {workload.primitives.batch(), width, height, format}});
  race_->job.padding = recipe.padding();
  race_->job.is_cold = recipe.is_cold();
  if (!workload.backdrop.empty())
    race_->job.backdrop = race_->backdrop.emplace(draw_backdrop(workload, format)).view();
}

WorkloadFacts Tasks::prepare_to_verify() {
  OpenRace& race = race_.value();
  if (!race.verifier) {
    race.facts = {datasets::content_hash(race.workload), race.workload.primitives.size(),
                  count_pixels(race.job)};
    race.verifier.emplace(race.job, race.facts.pixels);
  }
  return race.facts;
}

std::optional<Checked> Tasks::verify(const Case& the_case, Illustration illustration) {
  prepare_to_verify();
  OpenRace& race = *race_;
  race.failure_picture.reset();
  std::optional<Verdict> verdict = race.verifier->check(loaded(the_case));
  if (!verdict) return std::nullopt;
  race.failure_picture = std::move(verdict->picture);
  const std::optional<std::size_t> wrong = verdict->primitive;
  Checked checked{{.status = verdict->status,
                   .wrong_pixels = verdict->wrong_pixels,
                   .message = verdict->message,
                   .primitive = wrong ? datasets::scene_line(race.job.batch.slice(*wrong, 1)) : "",
                   .picture_hash = verdict->picture_hash,
                   .picture_varies = verdict->picture_varies,
                   .is_blank = verdict->is_blank},
                  verdict->another_shape,
                  race.failure_picture.has_value(),
                  illustrate(*race.verifier, illustration, !race.recipe.params.empty())};
  // Its reference is blank, so what differs from that is what it drew.
  if (race.recipe.family == custom_family_name)
    checked.own_pixels = std::exchange(checked.check.wrong_pixels, 0);
  if (the_case.threads > 1 && verdict->status != reports::Status::failed) {
    if (const int cpus = cpus_of(the_case, race.facts.pixels); cpus < the_case.threads)
      checked.cpus = cpus;
  }
  return checked;
}

reports::Departure Tasks::explain(const Case& the_case, Effort effort) {
  return explain_pixels(race_.value().job, loaded(the_case), effort);
}

std::optional<std::string> Tasks::draw(const Case& the_case, std::uint64_t pixels,
                                       const std::string& file) {
  const Job& job = race_.value().job;
  Canvas padded = job.make_canvas(Rows::padded);
  Canvas packed = job.make_canvas();
  for (Canvas* const canvas : {&padded, &packed}) {
    if (!draw_afresh(job, loaded(the_case), job.batch, pixels, *canvas)) return std::nullopt;
  }
  if (!file.empty()) {
    reports::write_file(file, [&](const reports::ByteSink& sink) {
      send_picture(packed.view(), padded.view(), sink);
    });
  }
  return picture_hash(packed.view(), padded.view());
}

void Tasks::save_failure_picture(const std::string& file) {
  write_picture(file, race_.value().failure_picture.value().view(), reports::ImageFormat::png);
}

std::vector<Sample> Tasks::time(const Case& the_case, std::uint64_t pixels, const Budget& budget) {
  race_.value().verifier.reset();  // It holds three canvases.
  if (budget.settles) os::keep_freed_memory();
  // A new thread may share its parent's core for some milliseconds. So a library's first timing on
  // several threads can follow one that does not count.
  if (budget.settles && the_case.threads > 1 &&
      files_with_threads_.insert(the_case.implementation.file).second)
    time(the_case, pixels, {.sample_seconds = 0.001, .samples = 20, .most_seconds = 0.02});
  Pass pass = make_pass(the_case, pixels);
  return measure(pass, budget);
}

reports::Measured Tasks::read_counters(const Case& the_case, std::uint64_t pixels) {
  Pass pass = make_pass(the_case, pixels);
  return measure_events(pass);
}

void Tasks::count(const Case& the_case, std::uint64_t pixels) {
  Pass pass = make_pass(the_case, pixels);
  count_pass(pass);
}

std::map<std::string, double> Tasks::time_controls() {
  return (controls_ ? *controls_ : controls_.emplace()).time();
}

LoadedCase Tasks::loaded(const Case& the_case) {
  kernels::require_supported(the_case.isa);  // Valgrind's CPU may lack it.
  return {&registry.find(the_case.implementation), {the_case.isa, the_case.threads}};
}

int Tasks::cpus_of(const Case& the_case, std::uint64_t pixels) {
  const std::vector<int> all = os::allowed_cpus();
  if (the_case.implementation.file.empty() || all.empty()) return usable_cpus();
  // A plug-in's binding shows only while its drawing lives.
  const Pass pass = make_pass(the_case, pixels);
  pass.drawing().draw();
  return cpus_within_reach(all, os::allowed_cpus(), os::allowed_cpus_by_thread());
}

Pass Tasks::make_pass(const Case& the_case, std::uint64_t pixels) {
  OpenRace& race = race_.value();
  if (!race.canvas) race.canvas = race.job.make_canvas();
  return {race.job, *race.canvas, pixels, loaded(the_case)};
}

}  // namespace rasterbench::harness
