#include "harness/selection/short_suites.hpp"

#include <algorithm>
#include <array>

#include "harness/implementations/custom_family.hpp"

namespace rasterbench::harness {
namespace {

struct GateBenchmark {
  std::string_view family;
  std::string_view kernel;
  std::string_view workload;
  PixelFormat format;
};

// Textbook kernels, and what the library draws with by default. The world map is left out: every
// probe makes its workload anew, and that one takes too long.
constexpr auto gate_benchmarks = std::to_array<GateBenchmark>({
    {"line", "bresenham", "lines-64", PixelFormat::gray8},
    {"line", "dda-fixed", "lines-64", PixelFormat::gray8},
    {"line", "auto", "lines-8", PixelFormat::gray8},
    {"line", "auto", "lines-512", PixelFormat::gray8},
    {"circle", "midpoint", "circles-64", PixelFormat::gray8},
    {"circle", "auto", "circles-64", PixelFormat::gray8},
    {"ellipse", "auto", "ellipses-64", PixelFormat::gray8},
    {"disc", "scanline", "discs-64", PixelFormat::gray8},
    {"disc", "auto", "discs-64", PixelFormat::rgba32},
    {"polygon", "scanline", "polygons-128", PixelFormat::gray8},
    {"polygon", "auto", "polygons-128", PixelFormat::rgba32},
    {"flood", "auto", "flood-open", PixelFormat::gray8},
    {"aa-line", "auto", "aa-lines-64", PixelFormat::gray8},
    {"thick-line", "auto", "thick-lines-64", PixelFormat::gray8},
    {"filled-ellipse", "auto", "filled-ellipses-64", PixelFormat::gray8},
    {"arc", "auto", "arcs-64", PixelFormat::gray8},
    {"sector", "auto", "sectors-64", PixelFormat::gray8},
    {"bezier", "auto", "beziers-64", PixelFormat::gray8},
    {"boundary", "auto", "boundary-open", PixelFormat::gray8},
});

struct CoreRace {
  std::string_view family;
  std::string_view workload;
  std::array<std::string_view, 6> kernels;
};

constexpr auto core_races = std::to_array<CoreRace>({
    {"line", "lines-64", {"dda", "dda-fixed", "bresenham", "simd", "tiles", "auto"}},
    {"circle", "circles-64", {"dda", "midpoint", "simd", "tiles", "auto"}},
    {"polygon", "polygons-128", {"scanline", "auto"}},
});

}  // namespace

bool is_gate_benchmark(const Race& race, const Case& the_case, const Selection& selection) {
  const Implementation& implementation = the_case.implementation;
  const bool is_plugin = implementation.role == reports::Role::plugin;
  if (implementation.family == custom_family_name) return true;
  // A second thread is at the mercy of whatever else a CI runner is doing.
  if (!is_plugin && selection.threads.empty() && the_case.threads != 1) return false;
  return std::any_of(gate_benchmarks.begin(), gate_benchmarks.end(),
                     [&](const GateBenchmark& pick) {
                       return pick.family == race.recipe.family &&
                              (is_plugin || pick.kernel == implementation.name) &&
                              (!selection.inputs.empty() || pick.workload == race.recipe.name) &&
                              (!selection.formats.empty() || pick.format == race.format);
                     });
}

bool is_core_benchmark(const Race& race, const Case& the_case, const Selection& selection) {
  const Implementation& implementation = the_case.implementation;
  const bool is_guest =
      implementation.role == reports::Role::plugin || implementation.role == reports::Role::peer;
  return std::any_of(core_races.begin(), core_races.end(), [&](const CoreRace& pick) {
    return pick.family == race.recipe.family &&
           (!selection.inputs.empty() || pick.workload == race.recipe.name) &&
           (is_guest ||
            std::count(pick.kernels.begin(), pick.kernels.end(), implementation.name) > 0);
  });
}

}  // namespace rasterbench::harness
