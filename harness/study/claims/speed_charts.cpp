#include "harness/study/claims/speed_charts.hpp"

#include <fmt/format.h>

#include <map>

#include "harness/study/claims/line_loops.hpp"
#include "harness/study/claims/races.hpp"

namespace rasterbench::harness {
namespace {

constexpr const char* time_title = "Nanoseconds a pixel (less is better)";

}  // namespace

double nanoseconds_per_pixel(std::span<const reports::Row> race, std::string_view kernel) {
  for (const reports::Standings& standings : reports::group_into_races(race)) {
    const reports::Entry& entry = timed_entry_of(standings, kernel);
    return reports::nanoseconds_per_pixel(entry.row, entry.figures->seconds).value().value;
  }
  throw MissingTimes(fmt::format("line/{} has no times, so nothing can be said.", kernel));
}

reports::CurveChart time_against_length(std::span<const reports::Row> sweep,
                                        std::span<const std::string_view> kernels) {
  std::map<double, RowList> races;
  for (const reports::Row& row : sweep) races[*length_of(row)].push_back(row);
  reports::CurveChart chart{{"Mean length in pixels", true}, {time_title, true}};
  for (const auto& race : races) chart.xs.push_back(race.first);
  for (const std::string_view kernel : kernels) {
    const LineLoop& loop = line_loop(kernel);
    chart.curves.push_back({loop.label(), loop.style});
    for (const auto& race : races) {
      chart.curves.back().ys.push_back(nanoseconds_per_pixel(race.second, kernel));
    }
  }
  return chart;
}

reports::BarChart time_bars(std::span<const reports::Row> race,
                            std::span<const std::string_view> kernels) {
  reports::BarChart chart{time_title};
  for (const std::string_view kernel : kernels) {
    const LineLoop& loop = line_loop(kernel);
    chart.bars.push_back({loop.label(), nanoseconds_per_pixel(race, kernel), loop.style});
  }
  return chart;
}

reports::BarChart speedup_bars(std::span<const HeadToHead> comparisons) {
  reports::BarChart chart{.title = fmt::format("How many times as fast {} is as the …",
                                               line_loop(comparisons.front().kernel()).name),
                          .marks_one = true};
  for (const HeadToHead& comparison : comparisons) {
    const LineLoop& other = line_loop(comparison.other());
    const std::vector<RaceOutcome>& outcomes = comparison.outcomes();
    chart.bars.push_back({other.label(),
                          comparison.mean_speedup(),
                          other.style,
                          {{outcomes.front().speedup.value, outcomes.back().speedup.value}}});
  }
  return chart;
}

}  // namespace rasterbench::harness
