#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "reports/results/race.hpp"

// Rows that differ in one number. Everything here points into the races that it was given.
namespace rasterbench::reports {

/// One case's rows by that number. Never empty.
using Curve = std::map<double, const Entry*>;

inline constexpr std::string_view canvas_axis = "canvas";
inline constexpr std::string_view threads_axis = "threads";

/// Races of one context that differ only along `axis`.
struct RaceSeries {
  /// A parameter's name, or `canvas_axis`, whose number is the canvas's millions of pixels.
  std::string axis{};
  std::map<double, const Standings*> races{};  ///< At least two.
  std::vector<Curve> curves{};                 ///< In the order of the last race's entries.
};

std::vector<RaceSeries> find_race_series(std::span<const Standings> races);

/// By thread count, each kernel and instruction set that was timed on two counts or more.
std::vector<Curve> find_thread_curves(const Standings& race);

}  // namespace rasterbench::reports
