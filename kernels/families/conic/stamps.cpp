#include "kernels/families/conic/stamps.hpp"

#include <utility>

#include "kernels/families/conic/extents.hpp"

namespace rasterbench::kernels {
namespace {

/// The Contour of conic/extents.hpp, by search.
struct SmallContour {
  int a;
  int b;

  constexpr int operator()(int u) const {
    if (b == 0) return 2 * a;
    int k = 0;
    for (int bit = Stamp::axes; bit > 0; bit /= 2) {
      if (b * b * (k + bit) * (k + bit) <= a * a * (4 * b * b - u * u)) k += bit;
    }
    return k;
  }
};

/// Goes backwards, so that the first step ends up lowest.
constexpr std::uint64_t make_path(int a, int b) {
  std::uint64_t path = 0;
  for (int y = 0; y <= b; ++y) {
    const auto [inner, outer] = quadrant_run(SmallContour{a, b}, b, y);
    for (int x = inner; x < outer; ++x) path = path << 2 | Stamp::step_aside;
    if (y == b) break;
    const bool is_diagonal = quadrant_run(SmallContour{a, b}, b, y + 1).outer < inner;
    path = path << 2 | Stamp::step_inwards | (is_diagonal ? Stamp::step_aside : 0);
  }
  return path;
}

constexpr Stamp make_stamp(int a, int b) {
  Stamp stamp{};
  stamp.path = make_path(a, b);
  std::uint8_t pairs = 0;
  for (std::size_t row = 0; row < Stamp::rows; ++row) {
    const int y = static_cast<int>(row) - Stamp::axes;
    if (-b <= y && y <= b) {
      const auto [inner, outer] = quadrant_run(SmallContour{a, b}, b, std::max(y, -y));
      for (int x = inner; x <= outer; ++x) {
        stamp.pairs.at(pairs++) = y * 0x10000 + x;
        stamp.outline[row] |= 1U << (a - x) | 1U << (a + x);
      }
      stamp.interior[row] = ((2U << 2 * outer) - 1) << (a - outer);
    }
    stamp.pairs_above[row + 1] = pairs;
  }
  return stamp;
}

// A constant each, to stay within the compilers' limits on one constant's steps.
template <int index>
constexpr Stamp stamp_at = make_stamp(index / Stamp::axes, index % Stamp::axes);

template <int... indices>
constexpr Stamps collect_stamps(std::integer_sequence<int, indices...> /*all*/) {
  return {stamp_at<indices>...};
}

constexpr Stamps all_stamps =
    collect_stamps(std::make_integer_sequence<int, std::tuple_size_v<Stamps>>());

constexpr BlockStamps make_block_stamps() {
  BlockStamps words{};
  for (std::size_t a = 0; a < BlockStamp::axes; ++a) {
    for (std::size_t b = 0; b < BlockStamp::axes; ++b) {
      const std::size_t top = (a * BlockStamp::axes + b) * BlockStamp::words + 7;
      for (std::size_t row = 0; row <= 2 * b; ++row) {
        words[top + row] = all_stamps[a * Stamp::axes + b].outline[Stamp::axes - b + row];
      }
    }
  }
  return words;
}

constexpr PlaneStamps make_plane_stamps() {
  PlaneStamps all{};
  for (std::size_t index = 0; index < all.size(); ++index) {
    const std::size_t b = index % BlockStamp::axes;
    const Stamp& stamp = all_stamps[index / BlockStamp::axes * Stamp::axes + b];
    for (std::size_t row = 0; row <= 2 * b; ++row) {
      const std::uint32_t pixels = stamp.outline[Stamp::axes - b + row];
      for (std::size_t strip = 0; strip < all[index].size(); ++strip)
        all[index][strip][row] = static_cast<std::uint8_t>(pixels >> 8 * strip);
    }
  }
  return all;
}

}  // namespace

alignas(64) constinit const PlaneStamps plane_stamps = make_plane_stamps();
constinit const Stamps stamps = all_stamps;
constinit const BlockStamps block_stamps = make_block_stamps();

}  // namespace rasterbench::kernels
