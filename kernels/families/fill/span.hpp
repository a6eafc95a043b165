#pragma once

#include <algorithm>
#include <string_view>

#include "kernels/families/fill/region.hpp"
#include "kernels/families/fill/seed_stack.hpp"

namespace rasterbench::kernels {

/// Described in Heckbert, "A seed fill algorithm", Graphics Gems, 1990.
struct SpanFill {
  static constexpr std::string_view name = "span";
  static constexpr std::string_view description =
      "Fills a run, and stacks one seed for each run that touches it";

  template <Neighbors neighbors>
  static void spread(Region auto& region, Point seed, SeedStack& seeds) {
    constexpr int reach = neighbors == Neighbors::eight ? 1 : 0;
    const Rect area = region.area();
    for (seeds.push(seed); !seeds.empty();) {
      const auto [x, y] = seeds.pop();
      if (!region.is_open(x, y)) continue;  // Another seed has filled this run since.
      int left = x;
      int right = x + 1;
      while (left > area.left && region.is_open(left - 1, y)) --left;
      while (right < area.right && region.is_open(right, y)) ++right;
      region.take(y, left, right);

      left = std::max(left - reach, area.left);
      right = std::min(right + reach, area.right);
      if (y > area.top) push_runs(region, y - 1, left, right, seeds);
      if (y + 1 < area.bottom) push_runs(region, y + 1, left, right, seeds);
    }
  }

 private:
  static void push_runs(const Region auto& region, int y, int left, int right, SeedStack& seeds) {
    for (int x = left; x < right; ++x) {
      if (!region.is_open(x, y)) continue;
      seeds.push({x, y});
      do {
        ++x;
      } while (x < right && region.is_open(x, y));
    }
  }
};

}  // namespace rasterbench::kernels
