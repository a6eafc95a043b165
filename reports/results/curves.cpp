#include "reports/results/curves.hpp"

#include <algorithm>
#include <tuple>

#include "reports/results/groups.hpp"

namespace rasterbench::reports {
namespace {

/// A race seen along one axis. `params` and `canvas` are the race's, less that axis.
struct AxisPoint {
  const Standings* race;
  std::string axis;
  double position;
  Params params;
  CanvasSize canvas;
};

std::vector<AxisPoint> axis_points(std::span<const Standings> races) {
  std::vector<AxisPoint> points;
  for (const Standings& race : races) {
    const Row& row = race.shared();
    for (const auto& [name, value] : row.params) {
      if (!std::holds_alternative<double>(value)) continue;
      points.push_back({&race, name, std::get<double>(value), row.params, row.canvas});
      points.back().params.erase(name);
    }
    const std::string axis(canvas_axis);
    points.push_back({&race, axis, 1e-6 * row.canvas.width * row.canvas.height, row.params, {}});
    // Blanked and not erased, which keeps a sweep apart from the same workload outside it.
    if (row.params.contains(axis)) points.back().params[axis] = {};
  }
  return points;
}

struct CurvePoint {
  double position;
  const Entry* entry;
};

template <class KeyOf>
std::vector<Curve> join_into_curves(const std::vector<CurvePoint>& points, KeyOf key_of) {
  std::vector<Curve> curves;
  for (const std::vector<CurvePoint>& group :
       group_by(points, [&key_of](const CurvePoint& point) { return key_of(point.entry->row); })) {
    Curve& curve = curves.emplace_back();
    for (const CurvePoint& point : group) curve.emplace(point.position, point.entry);
  }
  return curves;
}

}  // namespace

std::vector<RaceSeries> find_race_series(std::span<const Standings> races) {
  const auto key_of = [](const AxisPoint& point) {
    const Row& row = point.race->shared();
    return std::tie(point.axis, point.params, point.canvas.width, point.canvas.height, row.family,
                    row.workload, row.seed, row.pixel_format, row.context);
  };
  std::vector<RaceSeries> all;
  for (const std::vector<AxisPoint>& group : group_by(axis_points(races), key_of)) {
    RaceSeries series{.axis = group.front().axis};
    for (const AxisPoint& point : group) series.races.emplace(point.position, point.race);
    if (series.races.size() < 2) continue;
    std::vector<CurvePoint> points;
    for (const auto& [position, race] : series.races) {
      for (const Entry& entry : race->entries) points.push_back({position, &entry});
    }
    // The far end of a sweep is where a chart names its curves, so it sets their order.
    std::stable_sort(points.begin(), points.end(), [](const CurvePoint& a, const CurvePoint& b) {
      return a.position > b.position;
    });
    series.curves = join_into_curves(points, [&series](const Row& row) {
      return std::tuple(row.kernel, row.isa, series.axis == threads_axis ? 0 : row.threads);
    });
    all.push_back(std::move(series));
  }
  return all;
}

std::vector<Curve> find_thread_curves(const Standings& race) {
  std::vector<CurvePoint> points;
  for (const Entry& entry : race.entries) {
    if (entry.figures) points.push_back({static_cast<double>(entry.row.threads), &entry});
  }
  std::vector<Curve> curves =
      join_into_curves(points, [](const Row& row) { return std::tie(row.kernel, row.isa); });
  std::erase_if(curves, [](const Curve& curve) { return curve.size() < 2; });
  return curves;
}

}  // namespace rasterbench::reports
