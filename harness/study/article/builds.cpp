#include "harness/study/article/builds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "harness/study/article/article.hpp"
#include "harness/study/claims/line_loops.hpp"
#include "harness/study/claims/races.hpp"
#include "harness/study/claims/speed_words.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

using reports::Row;

constexpr std::array<std::string_view, 4> gridded_ddas = {"dda", "dda-lrint", "dda-truncate",
                                                          "dda-fixed"};

/// One compiler with one set of flags. Its rows have the library's names for their kernels.
struct BuildRows {
  std::string name;
  RowList rows{};

  [[nodiscard]] std::optional<RaceOutcome> outcome(std::string_view family, std::string_view kernel,
                                                   std::string_view other) const {
    try {
      return HeadToHead(rows, family, kernel, other).outcomes().front();
    } catch (const MissingTimes&) {
      return std::nullopt;
    }
  }
};

std::vector<BuildRows> builds_in(std::span<const Row> rows) {
  std::vector<BuildRows> builds;
  for (const Row& row : rows) {
    if (row.role != reports::Role::plugin) continue;
    auto build = std::find_if(builds.begin(), builds.end(),
                              [&row](const BuildRows& each) { return each.name == row.version; });
    if (build == builds.end()) build = builds.insert(build, {row.version});
    build->rows.emplace_back(row).kernel = row.kernel.substr(0, row.kernel.find('@'));
  }
  return builds;
}

/// Who is faster, and how many times. `name` is that of the kernel that the DDA races.
reports::TableCell winner_cell(const std::optional<RaceOutcome>& outcome, std::string_view name) {
  if (!outcome) return {"no time"};
  const double speedup = outcome->speedup.value;
  if (outcome->lead() == Lead::ahead) return {fmt::format("{} {}×", name, format_plain(speedup))};
  if (outcome->lead() == Lead::behind) {
    return {fmt::format("DDA {}×", format_plain(1 / speedup)), true};
  }
  return {outcome->lead() == Lead::tie ? "tie" : "unclear"};
}

/// Such as "wins in 3 builds, loses in 1 and ties in 6".
std::string tally_phrase(std::span<const BuildRows> builds, std::string_view dda) {
  std::map<Lead, std::size_t> counts;
  for (const BuildRows& build : builds) {
    const std::optional<RaceOutcome> outcome = build.outcome("line", "bresenham", dda);
    ++counts[outcome ? outcome->lead() : Lead::unclear];
  }
  std::vector<std::string> parts;
  parts.reserve(counts.size());
  for (const auto& [lead, count] : counts) {
    parts.push_back(fmt::format(
        "{} in {}", verb_of(lead),
        parts.empty() ? reports::format_count(count, "build") : reports::format_count(count)));
  }
  return reports::format_list(parts);
}

void add_build(reports::Explanation& explanation, const BuildRows& build) {
  explanation.table->rows.push_back({build.name});
  std::vector<reports::TableCell>& cells = explanation.table->rows.back().cells;
  const auto add = [&](std::string_view family, std::string_view kernel, std::string_view name,
                       std::string_view dda) {
    const std::optional<RaceOutcome> outcome = build.outcome(family, kernel, dda);
    cells.push_back(winner_cell(outcome, name));
    if (!outcome) return;
    const reports::Estimate& speedup = outcome->speedup;
    explanation.figures.push_back(
        {fmt::format("{}: {}/{} over {}", build.name, family, kernel, dda),
         speedup.value,
         "x",
         {{speedup.low, speedup.high}}});
  };
  for (const std::string_view dda : gridded_ddas) add("line", "bresenham", "Bresenham", dda);
  add("circle", "midpoint", "midpoint", "dda");
}

}  // namespace

void require_builds(std::span<const Implementation> registry) {
  for (const Implementation& each : registry) {
    if (each.role != reports::Role::plugin || each.name.ends_with("@" + each.version)) continue;
    throw Error(
        fmt::format("--build: {} is not a build from {}. To race a plug-in, use run --plugin",
                    each.file, study_script));
  }
}

reports::Explanation explain_builds(const Measurements& run) {
  const std::vector<BuildRows> builds = builds_in(run.rows);
  if (builds.empty()) {
    return {.answer =
                "This run has one build. The script below races the same loops as GCC and "
                "Clang compile them, from -O0 to fast math.",
            .command = std::string(study_script)};
  }
  reports::Explanation explanation{
      .answer = fmt::format(
          "Against the textbook DDA, Bresenham {}. Against the truncating DDA it {}. Against the "
          "fixed-point DDA it {}.",
          tally_phrase(builds, "dda"), tally_phrase(builds, "dda-truncate"),
          tally_phrase(builds, "dda-fixed")),
      .table =
          {{"Which is faster, and how many times: Bresenham against each DDA, and the midpoint "
            "circle against the DDA's. A DDA's win is in bold.",
            {"Build"}}},
      .note =
          "All the builds were checked and then timed side by side, on lines and circles whose "
          "mean length or radius is 64. A compiler uses -O0 unless it is told otherwise. There "
          "lrint is a call, and only the plotting is inlined. Every build has -fno-math-errno."};
  for (const std::string_view dda : gridded_ddas) {
    explanation.table->headings.push_back(line_loop(dda).label());
  }
  explanation.table->headings.emplace_back("DDA circle");
  for (const BuildRows& build : builds) add_build(explanation, build);
  return explanation;
}

}  // namespace rasterbench::harness
