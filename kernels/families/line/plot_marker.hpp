#pragma once

#include <algorithm>
#include <array>
#include <utility>

#include "kernels/simd/masks/marking.hpp"
#include "kernels/simd/records.hpp"

// Marks a dense plot: joined lines that each move right by at most one column. All its pixels in
// one column are an upright run, whatever the number of lines. Lanes find each run's ends without
// a branch, and in the shallow plane a run is one bit of consecutive bytes.
//
//     . # . .      A line that moves right leaves the first half of its pixels in the
//     # # . .      run that it ends. The other half begins the next run.
//     # # . #
//     # . # #
//     . . # .
namespace rasterbench::kernels::RASTERBENCH_ISA {

class PlotMarker {
 public:
  static constexpr std::size_t capacity = 256;

  /// Whether a vector of lines is part of such a plot.
  static bool suits(Ints x0, Ints y0, Ints x1, Ints y1) {
    // The test of the height only keeps the arithmetic from overflowing.
    if (any((((x1 - x0) >> 1) | (xsimd::abs(y1 - y0) >> 30)) != 0)) return false;
    const Ints gaps = (x0 ^ before(x1, x0)) | (y0 ^ before(y1, y0));
    return !any(gaps != 0);
  }

  /// For lines that suit. There is room for `capacity` between two calls of drain().
  void add(const Planes& planes, Ints x0, Ints y0, Ints x1, Ints y1) {
    const Ints first_x = permute(x0, Ints(0));
    const Ints first_y = permute(y0, Ints(0));
    if (any((first_x != open_.x) | (first_y < open_.top) | (first_y > open_.bottom))) [[unlikely]] {
      close(planes);
      open_ = {first_x, first_y, first_y};
    }

    const Bools moves = x0 != x1;
    const Ints sign = (y1 - y0) >> 31;
    const Ints half = xsimd::select(moves, (xsimd::abs(y1 - y0) + 1) >> 1, Ints(0));
    const Ints entry = y0 + with_sign(half, sign);
    const Ints exit = y0 + with_sign(xsimd::max(half - 1, Ints(0)), sign);

    // Each lane comes to hold its column's run, as far as its own line.
    Runs runs = {x1, xsimd::min(entry, y1), xsimd::max(entry, y1)};
#pragma GCC unroll 4
    for (int distance = 1; distance < lanes; distance *= 2)
      runs.join(runs.from(xsimd::max(lane_indices() - distance, Ints(0))));
    runs.join(open_);

    enqueue(planes, moves,
            {x0, xsimd::min(before(runs.top, open_.top), exit),
             xsimd::max(before(runs.bottom, open_.bottom), exit)});
    open_ = runs.from(Ints(lanes - 1));
  }

  /// Marks the runs that have ended.
  void drain(std::uint8_t* memory) {
    for (std::size_t i = 0, end = std::exchange(size_, 0); i < end; ++i)
      mark_run(memory, address_[i], rows_[i], column_[i] & 7);
  }

  /// Ends the open run.
  void close(const Planes& planes) { enqueue(planes, lane_indices() == 0, open_); }

 private:
  /// Pixels of one column in each lane, both ends included.
  struct Runs {
    Ints x;
    Ints top;
    Ints bottom;

    [[nodiscard]] Runs from(Ints sources) const {
      return {permute(x, sources), permute(top, sources), permute(bottom, sources)};
    }

    void join(const Runs& other) {
      const Bools is_same = x == other.x;
      top = xsimd::select(is_same, xsimd::min(top, other.top), top);
      bottom = xsimd::select(is_same, xsimd::max(bottom, other.bottom), bottom);
    }
  };

  /// Each lane takes the value of the lane before. The first takes its own from `first`.
  static Ints before(Ints values, Ints first) {
    return xsimd::select(lane_indices() == 0, first, permute(values, lane_indices() - 1));
  }

  void enqueue(const Planes& planes, Bools chosen, const Runs& runs) {
    const Rect clip = planes.clip();
    const Ints top = xsimd::max(runs.top, Ints(clip.top));
    const Ints rows = xsimd::min(runs.bottom, Ints(clip.bottom - 1)) - top + 1;
    const Ints column = runs.x - planes.area.left;
    const Compactor shown(chosen & (rows > 0) & (runs.x >= clip.left) & (runs.x < clip.right));
    const std::size_t end = size_;
    shown.store_chosen(&address_[end], product(column >> 3, Ints(planes.shallow.pitch)) + top +
                                           (planes.shallow.origin - planes.area.top));
    shown.store_chosen(&rows_[end], rows);
    shown.store_chosen(&column_[end], column);
    size_ = end + static_cast<std::size_t>(shown.count());
  }

  /// Neighbouring columns share their bytes. So the vectors are aligned, which lets each read what
  /// the one before has just stored without waiting.
  static void mark_run(std::uint8_t* memory, int address, int rows, int bit) {
    constexpr int bytes = sizeof(StripRun);
    static constexpr auto ones_then_zeros = [] {
      std::array<std::uint8_t, std::size_t{4} * bytes> ones{};
      std::fill_n(ones.begin(), 2 * bytes, 0xFF);
      return ones;
    }();
    const auto first_bytes = [](int count) {
      return load_strip_run(ones_then_zeros.end() - 2 * bytes - count);
    };
    const StripRun bits(0x01010101U << bit);
    const int skipped = address & (bytes - 1);
    std::uint8_t* at = memory + (address - skipped);
    StripRun leading = bits & ~first_bytes(skipped);
    int left = skipped + rows;
    for (; left > 2 * bytes; left -= bytes, at += bytes)
      mark_strip_run(at, std::exchange(leading, bits));
    mark_strip_run(at, leading & first_bytes(left));
    mark_strip_run(at + bytes, bits & first_bytes(left - bytes));
  }

  /// Each vector of lines may also close a run, and so may the end.
  using Column = std::array<std::int32_t, capacity + capacity / lanes + 1 + lanes>;

  Runs open_ = {Ints(0), Ints(1), Ints(0)};  ///< The same in every lane. At first it is empty.
  Column address_;
  Column rows_;
  Column column_;
  std::size_t size_ = 0;
};

}  // namespace rasterbench::kernels::RASTERBENCH_ISA
