// First fit, on a coarse grid. Each cell has a bit for each of 64 groups, which says that a member
// lies there. A primitive joins the first group that is free in all its cells, or else waits for
// the next 64.
#include "harness/execution/verification/apart_groups.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

namespace rasterbench::harness {
namespace {

class GroupGrid {
 public:
  explicit GroupGrid(const kernels::Rect& canvas)
      : columns_(cell_of(canvas.right) + 1), cells_(columns_ * (cell_of(canvas.bottom) + 1)) {}

  /// Returns false if no group has room.
  bool place(std::size_t primitive, std::span<const kernels::Rect> areas) {
    std::uint64_t taken = 0;
    for_each_cell(areas, [&taken](std::uint64_t cell) { taken |= cell; });
    const auto group = static_cast<std::size_t>(std::countr_one(taken));
    if (group == groups.size()) return false;
    for_each_cell(areas, [group](std::uint64_t& cell) { cell |= std::uint64_t{1} << group; });
    groups.at(group).push_back(primitive);
    return true;
  }

  std::array<std::vector<std::size_t>, 64> groups;

 private:
  static std::size_t cell_of(int coordinate) { return static_cast<std::size_t>(coordinate) / 4; }

  void for_each_cell(std::span<const kernels::Rect> areas, auto visit) {
    for (const kernels::Rect& area : areas) {
      if (area.empty()) continue;
      for (std::size_t y = cell_of(area.top); y <= cell_of(area.bottom - 1); ++y) {
        for (std::size_t x = cell_of(area.left); x <= cell_of(area.right - 1); ++x)
          visit(cells_[y * columns_ + x]);
      }
    }
  }

  std::size_t columns_;
  std::vector<std::uint64_t> cells_;
};

}  // namespace

void for_each_apart_group(const kernels::Rect& canvas, std::size_t first, std::size_t last,
                          const AreasOf& areas_of,
                          const std::function<bool(std::span<const std::size_t>)>& visit) {
  // Without a limit, a heap of primitives in one place would be gone through again and again.
  constexpr std::size_t most_waiting = 1024;
  std::vector<std::size_t> waiting;
  while (first < last || !waiting.empty()) {
    GroupGrid grid(canvas);
    const auto offer = [&](std::size_t primitive) {
      if (!grid.place(primitive, areas_of(primitive))) waiting.push_back(primitive);
    };
    for (const std::size_t primitive : std::exchange(waiting, {})) offer(primitive);
    while (first < last && waiting.size() < most_waiting) offer(first++);
    for (const std::vector<std::size_t>& group : grid.groups) {
      if (!group.empty() && !visit(group)) return;
    }
  }
}

}  // namespace rasterbench::harness
