// Clipping is blamed by experiment, since a clipped line may differ for another reason: it may be
// the only one long enough to drift. A shape that differs as no whole one does is drawn again on a
// canvas that holds it. Only if that mends it is the clipping at fault.
#include "harness/execution/explanation/explanation.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "harness/execution/explanation/survey.hpp"
#include "harness/execution/verification/sketch.hpp"
#include "harness/implementations/custom_family.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

using reports::format_count;

/// In calls, times the canvas's pixels. A limit in time would make the counts vary from run to run.
constexpr std::int64_t full_budget = 4'000'000'000;
constexpr std::int64_t brief_budget = 16'000'000;

std::size_t most_calls(const Job& job, const LoadedCase& the_case, Effort effort) {
  // A surface of its own is copied in and out at each call.
  const std::int64_t full =
      the_case.implementation->has_own_surface ? full_budget / 8 : full_budget;
  const std::int64_t pixels = std::max<std::int64_t>(std::int64_t{job.width} * job.height, 100'000);
  return static_cast<std::size_t>(
      std::max<std::int64_t>((effort == Effort::brief ? brief_budget : full) / pixels, 4));
}

/// Whether a shape's differences are all of kinds that are among `known`.
bool is_within(const Kinds& kinds, const Kinds& known) { return kinds.joined(known) == known; }

Kinds kinds_of_whole_shapes(const Survey& survey) {
  Kinds kinds;
  for (const auto& [key, tally] : survey.differing) {
    if (!tally.difference.is_clipped) kinds = kinds.joined(tally.difference.kinds);
  }
  return kinds;
}

/// The shapes that say most: those which nothing else explains, or else the most common ones.
const Tally& most_telling(const Survey& survey) {
  const Kinds whole = kinds_of_whole_shapes(survey);
  const auto rank = [&whole](const Tally& tally) {
    const ShapeDifference& difference = tally.difference;
    return std::tuple(difference.kinds.elsewhere, !is_within(difference.kinds, whole),
                      !difference.is_clipped, tally.count);
  };
  return std::max_element(
             survey.differing.begin(), survey.differing.end(),
             [&rank](const auto& a, const auto& b) { return rank(a.second) < rank(b.second); })
      ->second;
}

/// How many shapes differ for each reason. A shape may have several.
struct Reasons {
  Kinds kinds{};  ///< Apart from what clipping explains.
  std::size_t shapes = 0;
  std::size_t cut = 0;  ///< Those that reach past the canvas's edge, whatever their reason.
  std::size_t ties = 0;
  std::size_t ends = 0;
  std::size_t values = 0;
  std::size_t clipping = 0;
  bool depends_on_place = false;  ///< A whole shape that differs is right when it is moved.
};

std::optional<Specimen> control_of(const Specimen& specimen, const SpecimenMaker& maker) {
  return maker.whole(specimen.shape.batch(), specimen.sheets.whole());
}

/// `control` is the specimen's shape with room all round it.
Reasons reasons_of(const Survey& survey, const Specimen& specimen,
                   const std::optional<Specimen>& control) {
  Kinds whole = kinds_of_whole_shapes(survey);
  if (control) whole = whole.joined(control->difference.kinds);
  const bool blames_clipping =
      control && !whole.elsewhere && !is_within(specimen.difference.kinds, whole);
  Reasons reasons{.depends_on_place =
                      control && !specimen.difference.is_clipped && !control->difference.differs()};
  for (const auto& [key, tally] : survey.differing) {
    const Kinds& kinds = tally.difference.kinds;
    reasons.shapes += tally.count;
    if (tally.difference.is_clipped && tally.difference.size > 0) reasons.cut += tally.count;
    if (blames_clipping && !is_within(kinds, whole)) {
      reasons.clipping += tally.count;
      continue;
    }
    reasons.kinds = reasons.kinds.joined(kinds);
    if (kinds.tie) reasons.ties += tally.count;
    if (kinds.no_first || kinds.no_last || kinds.no_point || kinds.end) reasons.ends += tally.count;
    if (kinds.value) reasons.values += tally.count;
  }
  return reasons;
}

/// Such as ", by 1 pixel at most". Empty if no pixel has moved.
std::string distance_clause(int farthest) {
  if (farthest == 0) return "";
  if (farthest > farthest_measured) return fmt::format(", by over {} pixels", farthest_measured);
  return ", by " + format_count(static_cast<std::size_t>(farthest), "pixel") + " at most";
}

/// `they_differ` starts the first sentence.
std::string reason_sentences(const Reasons& reasons, std::string_view they_differ, bool is_line) {
  const Kinds& kinds = reasons.kinds;
  if (reasons.depends_on_place)
    return " The place matters: moved to a canvas with room all round, such a shape is right.";
  if (kinds.elsewhere) return is_line ? " Ties and ends do not explain that." : "";
  std::vector<std::string> places;
  for (const auto& [count, place] :
       {std::pair(reasons.ties, "at ties"), std::pair(reasons.ends, "at the ends"),
        std::pair(reasons.values, "in the pixels' values"),
        std::pair(reasons.clipping, "when clipped")}) {
    if (count == 0) continue;
    places.emplace_back(place);
    if (count < reasons.shapes) places.back() += fmt::format(" ({})", format_count(count, "shape"));
  }
  std::string text = fmt::format(" {} only {}.", they_differ, reports::format_list(places));
  if (kinds.tie)
    text += " Where a line passes midway between two pixels, the kernel takes the other.";
  if ((kinds.no_first || kinds.no_last) && !kinds.end) {
    const char* const one = kinds.no_last ? "the last" : "the first";
    text += fmt::format(" It leaves out {} pixel.",
                        kinds.no_first && kinds.no_last ? "the first or the last" : one);
  }
  if (reasons.clipping > 0) text += " With room all round the shape, the difference goes.";
  return text;
}

/// Such as "30,000 shapes", or "2,048 shapes examined, out of 30,000".
std::string examined_phrase(const Survey& survey, std::size_t total) {
  if (survey.examined == total) return format_count(total, "shape");
  return fmt::format("{} examined, out of {}", format_count(survey.examined, "shape"),
                     format_count(total));
}

std::string survey_sentences(const Survey& survey, const Reasons& reasons, const Job& job) {
  const bool is_one = reasons.shapes == 1;
  std::string text =
      fmt::format("Of {}, {} {} from the reference{}.", examined_phrase(survey, job.batch.size()),
                  format_count(reasons.shapes), is_one ? "differs" : "differ",
                  distance_clause(survey.farthest));
  text += reason_sentences(reasons, is_one ? "It differs" : "They differ", job.batch.holds<Line>());
  if (reasons.cut == reasons.shapes && reasons.clipping == 0)
    text += is_one ? " It reaches past the canvas's edge." : " All reach past the canvas's edge.";
  if (survey.undrawn > 0)
    text += fmt::format(" Nothing is drawn of {}.", format_count(survey.undrawn, "shape"));
  return text;
}

/// A small canvas makes the search quick. A shape may stop differing when it is moved there.
Specimen specimen_for(const Tally& tally, const Job& job, const SpecimenMaker& maker) {
  const kernels::Batch shape = job.batch.slice(tally.smallest, 1);
  if (!tally.difference.is_clipped) {
    std::optional<Specimen> moved = maker.whole(shape, {0, 0, job.width, job.height});
    if (moved && moved->difference.kinds == tally.difference.kinds) return std::move(*moved);
  }
  return maker.on_canvas(shape, {job.width, job.height});
}

reports::Departure departure_of(const Job& job, const LoadedCase& the_case, Effort effort) {
  const Survey survey = survey_shapes(job, the_case, most_calls(job, the_case, effort));
  if (survey.differing.empty()) {
    return {fmt::format("Of {}, none differs from the reference when it is drawn apart.{}",
                        examined_phrase(survey, job.batch.size()),
                        survey.examined < job.batch.size()
                            ? ""
                            : " So the cause lies in how they overlap, or in the batch or the "
                              "canvas as a whole.")};
  }
  const SpecimenMaker maker{the_case, job.format};
  Specimen found = specimen_for(most_telling(survey), job, maker);
  // The survey drew its shapes in batches of its own making, so its counts would mean nothing.
  if (!found.difference.differs() ||
      (survey.right && maker.on_canvas(job.batch.slice(*survey.right, 1), {job.width, job.height})
                           .difference.differs())) {
    return {"What it draws of a shape depends on the rest of the batch, such as on its length."};
  }
  Specimen smallest = maker.smallest_like(std::move(found));
  std::optional<Specimen> control = control_of(smallest, maker);
  const std::string words = survey_sentences(survey, reasons_of(survey, smallest, control), job);
  // If clipping is not the cause, the shape is plainer without it.
  if (smallest.difference.is_clipped && control &&
      control->difference.kinds == smallest.difference.kinds)
    smallest = maker.smallest_like(std::move(*control));
  return {words, smallest.scene,
          sketch_of(smallest.sheets.wanted(), smallest.sheets.drawn(), {"reference", "kernel"})};
}

}  // namespace

bool can_explain(const kernels::Family& family) {
  return !family.reads_canvas && family.name != custom_family_name;
}

reports::Departure explain_pixels(const Job& job, const LoadedCase& the_case, Effort effort) {
  try {
    return can_explain(job.batch.family()) ? departure_of(job, the_case, effort)
                                           : reports::Departure{};
  } catch (const KernelFailure&) {
    return {};
  }
}

std::string explain_shape(const SpecimenMaker& maker, const Specimen& specimen) {
  const ShapeDifference& difference = specimen.difference;
  if (!difference.differs()) return "The kernel sets exactly the reference's pixels.";
  const Survey survey{
      .differing = {{{difference.is_clipped, difference.kinds}, {1, 0, difference}}}};
  return (difference.is_undrawn ? "The kernel draws nothing."
                                : fmt::format("The kernel differs from the reference{}.",
                                              distance_clause(difference.farthest))) +
         reason_sentences(reasons_of(survey, specimen, control_of(specimen, maker)), "It differs",
                          specimen.shape.batch().holds<Line>());
}

}  // namespace rasterbench::harness
