#include "datasets/workloads/series.hpp"

#include <array>

#include "datasets/text/decimal.hpp"
#include "datasets/workloads/beziers.hpp"
#include "datasets/workloads/circles.hpp"
#include "datasets/workloads/lines.hpp"
#include "datasets/workloads/strokes.hpp"

namespace rasterbench::datasets {
namespace {

constexpr auto all_series = std::to_array<Series>({
    {"lines", "length", random_lines, sloped_lines},
    {"lines-cached", "length", cached_lines},  // For the claims; the catalogue has no member.
    {"aa-lines", "length", random_aa_lines},
    {"beziers", "length", random_beziers},
    {"circles", "radius", random_circles},
    {"discs", "radius", random_discs},
    {"ellipses", "radius", random_ellipses},
    {"filled-ellipses", "radius", random_filled_ellipses},
    {"arcs", "radius", random_arcs},
    {"sectors", "radius", random_sectors},
});

}  // namespace

const Series* series_named(std::string_view name) {
  for (const Series& series : all_series) {
    if (series.name == name) return &series;
  }
  return nullptr;
}

std::optional<SeriesMember> find_series(std::string_view workload) {
  const std::size_t dash = workload.rfind('-');
  const std::optional<FlooredDecimal> size = floor_decimal(workload.substr(dash + 1));
  const Series* const series = series_named(workload.substr(0, dash));
  if (!size || series == nullptr) return std::nullopt;
  return SeriesMember{series, static_cast<int>(size->floor)};
}

PrimitiveList generate(const SeriesMember& member, CanvasSize canvas, std::uint64_t seed,
                       std::optional<double> slope, ExactCount exact) {
  require_valid(canvas);
  return slope ? member.series->generate_sloped(canvas, seed, member.size, *slope, exact)
               : member.series->generate(canvas, seed, member.size, exact);
}

}  // namespace rasterbench::datasets
