#include "harness/execution/runner.hpp"

#include <fmt/format.h>

#include <cctype>

#include "datasets/scene/content_hash.hpp"
#include "datasets/scene/writer.hpp"
#include "harness/execution/verification/pictures.hpp"
#include "harness/system/console.hpp"
#include "harness/system/crash.hpp"

namespace rasterbench::harness {
namespace {

using reports::Row;

/// The primitive's own line, without the colour command before it.
std::string scene_line(const kernels::Batch& primitive) {
  std::string text = datasets::scene_text(primitive);
  text.pop_back();
  return text.substr(text.rfind('\n') + 1);
}

void record_verdict(Row& row, const Verdict& verdict, const Job& job, OutputFolder* pictures) {
  row.check = {verdict.status, verdict.wrong_pixels, verdict.message};
  if (verdict.another_shape) row.ranked = false;
  if (verdict.primitive) row.check.primitive = scene_line(job.batch.slice(*verdict.primitive, 1));
  if (verdict.picture && pictures != nullptr) {
    row.check.picture = file_stem(row) + "-" + row.workload_hash.substr(0, 8) + ".png";
    write_picture(pictures->path() / row.check.picture, verdict.picture->view(),
                  reports::ImageFormat::png);
  }
}

}  // namespace

Runner::Runner(const Race& race)
    : race_(race),
      workload_(race.source.make()),
      job_{workload_.primitives.batch(), workload_.canvas.width, workload_.canvas.height,
           race.format} {
  if (workload_.backdrop.empty()) return;
  backdrop_ = draw_backdrop(workload_, race.format);
  job_.backdrop = backdrop_->view();
}

const Row& Runner::prepare_to_verify() {
  if (verifier_) return shared_;
  shared_ = planned_row(race_, race_.cases.front());
  shared_.workload_hash = datasets::content_hash(workload_);
  shared_.primitives = workload_.primitives.size();
  shared_.pixels = count_pixels(job_);
  verifier_.emplace(job_, shared_.pixels);
  return shared_;
}

std::optional<Row> Runner::verify(const Case& the_case, OutputFolder* pictures,
                                  Illustration illustration) {
  Row row = planned_row(race_, the_case);
  add_workload_facts(row, prepare_to_verify());
  const std::optional<Verdict> verdict = verifier_->check(the_case);
  if (!verdict) return std::nullopt;
  record_verdict(row, *verdict, job_, pictures);
  if (illustration != Illustration::none) {
    illustrate(row, *verifier_, illustration == Illustration::difference_and_workload);
  }
  return row;
}

Pass Runner::make_pass(const Case& the_case, std::uint64_t pixels) {
  if (!canvas_) canvas_ = job_.make_canvas();
  return {job_, *canvas_, pixels, the_case};
}

std::vector<double> Runner::time(const Case& the_case, std::uint64_t pixels, const Budget& budget) {
  verifier_.reset();  // It holds three canvases.
  Pass pass = make_pass(the_case, pixels);
  return measure(pass, budget);
}

std::string file_stem(const Row& row) {
  std::string name =
      fmt::format("{}-{}-{}-{}t-{}-{}", row.family, row.kernel.substr(0, 60), row.isa, row.threads,
                  row.workload.substr(0, 60), row.pixel_format);
  const auto is_odd = [](unsigned char letter) {
    return std::isalnum(letter) == 0 && letter != '-';
  };
  std::replace_if(name.begin(), name.end(), is_odd, '_');
  return name;
}

void add_workload_facts(Row& row, const Row& shared) {
  row.workload_hash = shared.workload_hash;
  row.primitives = shared.primitives;
  row.pixels = shared.pixels;
}

std::vector<Row> verify_race(const Race& race, OutputFolder* pictures) {
  Runner runner(race);
  runner.prepare_to_verify();
  std::vector<Row> rows;
  for (const Case& the_case : race.cases) {
    show_step("verifying " + the_case.implementation->name);
    const CrashNote note("verifying " + describe(planned_row(race, the_case)));
    if (std::optional<Row> row = runner.verify(the_case, pictures)) rows.push_back(std::move(*row));
  }
  return rows;
}

}  // namespace rasterbench::harness
