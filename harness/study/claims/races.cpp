#include "harness/study/claims/races.hpp"

#include <algorithm>
#include <iterator>

#include "harness/selection/resolve.hpp"
#include "harness/study/claims/line_loops.hpp"

namespace rasterbench::harness {
namespace {

using reports::Row;

constexpr std::string_view cached_workload = "lines-cached";

/// The longest line, at one and a half times the last of these, still fits the canvas.
constexpr std::array cached_lengths = {4, 16, 48};

Races standard_races(std::span<const Implementation> registry) {
  const std::vector<std::string> lines = line_loop_names();
  std::vector<std::string> floods;
  floods.reserve(span_fill_scenes.size());
  for (const FloodScene& scene : span_fill_scenes) floods.emplace_back(scene.workload);
  const std::vector<Selection> selections = {
      {.workloads = {{"lines-64"}},
       .kernels = {lines},
       .sweeps = {{Parameter::length, {4.0, 16.0, typical_length, 256.0, 512.0}}}},
      {.workloads = {{"lines-64"}},
       .kernels = {lines},
       .sweeps = {{Parameter::slope, {0.0, 0.3, 1.0, 3.0}}}},
      {.workloads = {{"circles-64"}}, .kernels = {{"circle/dda", "circle/midpoint"}}},
      {.workloads = {floods},
       .kernels = {{"flood/stack", "flood/span"}},
       .canvases = {span_fill_canvas}},
  };
  Races races;
  for (const Selection& selection : selections) {
    for (Race& race : races_in_rgba(selection, registry)) races.push_back(std::move(race));
  }
  return races;
}

RowList rows_where(std::span<const Row> rows, const std::function<bool(const Row&)>& is_wanted) {
  RowList wanted;
  std::copy_if(rows.begin(), rows.end(), std::back_inserter(wanted), is_wanted);
  return wanted;
}

/// The race of lines with this name and length, for Bresenham and two DDAs, with one more value.
Race varied(const Races& races, std::string_view name, double length, Parameter parameter,
            const SweepValue& value) {
  Race race = *std::find_if(races.begin(), races.end(), [&](const Race& each) {
    return each.recipe.name == name && each.recipe.params == reports::Params{{"length", length}};
  });
  race.recipe.params.emplace(to_string(parameter), value);
  std::erase_if(race.cases, [](const Case& the_case) {
    const std::string& kernel = the_case.implementation.name;
    return kernel != "bresenham" && kernel != "dda" && kernel != "dda-fixed";
  });
  return race;
}

bool is_varied(const Row& row) { return row.params.size() > 1; }

RowList rows_varying(std::span<const Row> rows, Parameter parameter) {
  return rows_where(rows, [name = std::string(to_string(parameter))](const Row& row) {
    return row.params.contains(name);
  });
}

}  // namespace

Races races_in_rgba(Selection selection, std::span<const Implementation> registry) {
  selection.formats = {PixelFormat::rgba32};
  Inputs none;
  return resolve(selection, registry, none).races;
}

Races claims_races(std::span<const Implementation> registry) {
  Races races = standard_races(registry);
  const Race lines = races.front();
  // No claim is about these two, so they stay out of most races, to save time.
  keep_cases(races, [](const Race& race, const Case& the_case) {
    const std::string& kernel = the_case.implementation.name;
    return (kernel != "double-step" && kernel != "run-slice") ||
           length_of(blank_row(race, the_case)) == typical_length;
  });
  for (const int length : cached_lengths) {
    races.push_back({{.name = std::string(cached_workload),
                      .family = lines.recipe.family,
                      .canvas = cached_canvas,
                      .params = {{"length", static_cast<double>(length)}}},
                     lines.format,
                     lines.cases});
  }
  races.push_back(varied(races, cached_workload, cached_lengths.back(), Parameter::primitives,
                         double{learnt_lines}));
  races.push_back(varied(races, "lines", typical_length, Parameter::cache, "cold"));
  Races builds = races_in_rgba({.workloads = {{"lines-64", "circles-64"}}}, registry);
  keep_cases(builds, [](const Race& /*race*/, const Case& the_case) {
    return the_case.implementation.role == reports::Role::plugin;
  });
  races.insert(races.end(), builds.begin(), builds.end());
  return races;
}

RowList standard_rows(std::span<const Row> rows) {
  return rows_where(rows, [](const Row& row) {
    return row.role == reports::Role::builtin && row.workload != cached_workload && !is_varied(row);
  });
}

RowList length_rows(std::span<const Row> rows) {
  return rows_where(standard_rows(rows), [](const Row& row) { return length_of(row).has_value(); });
}

RowList typical_rows(std::span<const Row> rows) {
  return rows_where(standard_rows(rows),
                    [](const Row& row) { return length_of(row) == typical_length; });
}

RowList cached_rows(std::span<const Row> rows) {
  return rows_where(
      rows, [](const Row& row) { return row.workload == cached_workload && !is_varied(row); });
}

VariedRace learnt_rows(std::span<const Row> rows) {
  return {rows_where(cached_rows(rows),
                     [](const Row& row) { return length_of(row) == cached_lengths.back(); }),
          rows_varying(rows, Parameter::primitives)};
}

VariedRace cold_rows(std::span<const Row> rows) {
  return {typical_rows(rows), rows_varying(rows, Parameter::cache)};
}

std::optional<double> length_of(const Row& row) {
  const auto found = row.params.find("length");
  if (found == row.params.end()) return std::nullopt;
  return std::get<double>(found->second);
}

}  // namespace rasterbench::harness
