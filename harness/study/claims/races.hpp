#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "harness/selection/race.hpp"

// The races behind the claims, and how to find each one's rows again.
namespace rasterbench::harness {

/// The mean length of the lines on which kernels are set side by side.
inline constexpr double typical_length = 64;

/// In rgba32 it takes 25 KB, and so fits a first-level cache of 32.
inline constexpr datasets::CanvasSize cached_canvas{80, 80};

/// Few enough for any branch predictor to learn.
inline constexpr int learnt_lines = 100;

struct FloodScene {
  std::string_view workload;
  std::string_view place;  ///< Follows "in".
};

inline constexpr auto span_fill_scenes =
    std::to_array<FloodScene>({{"flood-open", "an empty canvas"},
                               {"flood-world", "the oceans"},
                               {"flood-noise", "random walls"},
                               {"flood-maze", "a maze"}});
inline constexpr datasets::CanvasSize span_fill_canvas{960, 540};

/// The races of a selection of built-in workloads, in rgba32.
Races races_in_rgba(Selection selection, std::span<const Implementation> registry);

/// Any plug-in kernels in `registry` race each other on lines and on circles.
Races claims_races(std::span<const Implementation> registry);

using RowList = std::vector<reports::Row>;

/// Of the library's own kernels on the usual canvases. The verdicts rest on these.
RowList standard_rows(std::span<const reports::Row> rows);
/// Those of them that are in the sweep of lengths.
RowList length_rows(std::span<const reports::Row> rows);
/// Those at `typical_length`.
RowList typical_rows(std::span<const reports::Row> rows);
/// The sweep of lengths on `cached_canvas`.
RowList cached_rows(std::span<const reports::Row> rows);

/// One race as the claims run it, and again with one thing changed.
struct VariedRace {
  RowList usual;
  RowList varied;
};

/// The longest lines on `cached_canvas`, and only `learnt_lines` of them.
VariedRace learnt_rows(std::span<const reports::Row> rows);
/// The lines of `typical_length`, and the same from a cold cache.
VariedRace cold_rows(std::span<const reports::Row> rows);

std::optional<double> length_of(const reports::Row& row);

}  // namespace rasterbench::harness
