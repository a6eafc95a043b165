#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

#include "harness/implementations/peers/peer.hpp"

namespace rasterbench::peers {

/// Consecutive lines of one colour. Lines that each start where the last one ended form a chain.
template <class Point>
struct Chains {
  rb_color color;
  std::vector<Point> points{};  ///< Of one chain after another.
  std::vector<int> sizes{};     ///< How many points each chain has.
};

/// The task's lines, for a library's call that draws many at once. It declines a batch whose colour
/// changes so often that such a call has nothing to offer.
template <class Point>
std::vector<Chains<Point>> chains_of(const rb_task& task, std::int32_t reach) {
  const auto bits = [](auto value) { return std::bit_cast<std::uint32_t>(value); };
  std::vector<Chains<Point>> runs;
  rb_point end{};
  for (const rb_line& line : records_within<rb_line>(task, reach)) {
    const bool is_new_run = runs.empty() || bits(runs.back().color) != bits(line.color);
    if (is_new_run) runs.push_back({line.color});
    Chains<Point>& run = runs.back();
    if (is_new_run || line.from.x != end.x || line.from.y != end.y) {
      run.points.push_back({line.from.x, line.from.y});
      run.sizes.push_back(1);
    }
    run.points.push_back({line.to.x, line.to.y});
    ++run.sizes.back();
    end = line.to;
  }
  decline_unless(2 * runs.size() <= task.count);
  return runs;
}

/// A pass that calls `method` for each run of one colour.
template <auto method>
class EachRun;

template <PeerSurface Surface, class Point, void (Surface::*method)(const Chains<Point>&)>
class EachRun<method> final : public Pass {
 public:
  explicit EachRun(const rb_task& task)
      : surface_(task.canvas), runs_(chains_of<Point>(task, Surface::reach)) {}

  void load() override { surface_.load(); }
  void draw() override {
    for (const Chains<Point>& run : runs_) (surface_.*method)(run);
  }
  void read_back() override { surface_.read_back(); }

 private:
  Surface surface_;
  std::vector<Chains<Point>> runs_;
};

}  // namespace rasterbench::peers
