#pragma once

#include <string_view>

#include "kernels/families/fill/region.hpp"
#include "kernels/families/fill/seed_stack.hpp"

namespace rasterbench::kernels {

/// The textbook's recursion, with the same order of pixels and the same depth. The stack holds the
/// path from the seed: going on to a neighbour is a call, and having no open one is a return.
struct StackFill {
  static constexpr std::string_view name = "stack";
  static constexpr std::string_view description =
      "Pixel by pixel in the recursion's order, on an explicit stack";

  template <Neighbors neighbors>
  static void spread(Region auto& region, Point seed, SeedStack& path) {
    const Rect area = region.area();
    Point at = seed;
    const auto go = [&](int dx, int dy) {
      const Point next = {at.x + dx, at.y + dy};
      const bool leaves = (dx > 0 && next.x == area.right) || (dx < 0 && next.x < area.left) ||
                          (dy > 0 && next.y == area.bottom) || (dy < 0 && next.y < area.top);
      if (leaves || !region.is_open(next.x, next.y)) return false;
      region.take(next.x, next.y);
      path.push(at);
      at = next;
      return true;
    };
    region.take(seed.x, seed.y);
    while (true) {
      if (go(1, 0) || go(-1, 0) || go(0, 1) || go(0, -1)) continue;
      if constexpr (neighbors == Neighbors::eight) {
        if (go(1, 1) || go(-1, 1) || go(1, -1) || go(-1, -1)) continue;
      }
      if (path.empty()) return;
      at = path.pop();
    }
  }
};

}  // namespace rasterbench::kernels
