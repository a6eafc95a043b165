// Marks lines in the planes of simd/masks/planes.hpp. Their order is free, so no lane waits for
// another. Each turn marks two pieces of a line in every lane, and the lines that are left over
// close ranks in a queue. Rounds through the queue end when it is empty.
//
//     pieces   A 5   B 1   C 3   D 2   E 6        round 1  A B C D E
//                                                 round 2  A C E
//                                                 round 3  A E
//
// No branch there depends on a line's length. Two kinds of line take a shorter way. A long one
// repays a loop of its own, with its steps in the lanes. A dense plot goes to plot_marker.hpp.

#include <utility>

#include "kernels/families/line/lanes.hpp"
#include "kernels/families/line/plot_marker.hpp"
#include "kernels/simd/masks/marking.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// What is left of a line in each lane, from the edge of a strip on.
struct Tracks {
  static constexpr int heading_shift = 8;  ///< Where PieceTables wants it.
  static constexpr int pitch_shift = 10;

  Ints address;  ///< Of the next piece.
  Ints fraction;
  Ints increment;
  Ints steps;
  Ints course;  ///< The bytes to the next strip, and the heading.

  /// The other lanes get tracks with no steps, at a harmless address.
  [[nodiscard]] Tracks only(Bools kept) const {
    const auto own = [kept](Ints values) { return xsimd::select(kept, values, Ints(0)); };
    return {own(address), own(fraction), own(increment), own(steps), own(course)};
  }
};

/// Starts each line at the edge of its first strip. `skipped` gets the steps that this adds.
Tracks tracks_of(const LineLanes& lines, const Planes& planes, Ints& skipped) {
  const auto pick = [&lines](Ints if_steep, Ints if_shallow) {
    return xsimd::select(lines.steep, if_steep, if_shallow);
  };
  const Ints x = lines.x - planes.area.left;
  const Ints y = lines.y - planes.area.top;
  const Ints along = pick(y, x);
  const Ints backward = pick(lines.sign_y, lines.sign_x);
  const Ints down = pick(lines.sign_x, lines.sign_y);
  const Ints pitch = pick(Ints(planes.steep.pitch), Ints(planes.shallow.pitch));
  skipped = (along ^ backward) & (strip_steps - 1);
  const Ints position = lines.fraction - product(skipped, lines.increment);
  const Ints across = pick(x, y) + with_sign(position >> fraction_bits, down) - (down & 7);
  return {.address = pick(Ints(planes.steep.origin), Ints(planes.shallow.origin)) +
                     product(along >> 3, pitch) + across,
          .fraction = position & fraction_mask,
          .increment = lines.increment,
          .steps = lines.pixels + skipped,
          .course = (with_sign(pitch, backward) << Tracks::pitch_shift) |
                    (backward & (heads_backward << Tracks::heading_shift)) |
                    (down & (heads_down << Tracks::heading_shift))};
}

/// The steps of two pieces.
constexpr int turn_steps = 2 * strip_steps;

/// From this many steps on, a loop of its own repays a line's mispredicted end.
constexpr int long_steps = 112;

/// Eight consecutive terms of an arithmetic progression, which wrap round.
class EightSteps {
 public:
  EightSteps(std::int32_t first, std::int32_t step) : stride_(Ints(step) << 3) {
    for (std::size_t i = 0; i < terms_.size(); ++i)
      terms_[i] = product(lane_indices() + static_cast<int>(i) * lanes, Ints(step)) + first;
  }

  /// Their sign bits. Then it moves on by eight.
  std::uint32_t next_signs() {
    std::uint32_t signs = 0;
    for (std::size_t i = 0; i < terms_.size(); ++i) {
      signs |= sign_bits(terms_[i]) << i * lanes;
      terms_[i] += stride_;
    }
    return signs;
  }

 private:
  std::array<Ints, (strip_steps + lanes - 1) / lanes> terms_;
  Ints stride_;
};

/// Moves the tracks past one piece.
void pass_piece(Tracks& tracks) {
  const Ints position = tracks.fraction + (tracks.increment << 3);
  const Ints down = (tracks.course << (30 - Tracks::heading_shift)) >> 31;
  tracks.address +=
      (tracks.course >> Tracks::pitch_shift) + with_sign(position >> fraction_bits, down);
  tracks.fraction = position & fraction_mask;
}

/// A piece in each half of a lane, as scalar code reads them.
struct alignas(vector_bytes) PiecePairs {
  std::array<std::array<std::uint32_t, lanes>, 2> addresses;
  std::array<std::array<std::uint16_t, 2>, lanes> shapes;
  std::array<std::array<std::uint16_t, 2>, lanes> steps;

  void mark(std::uint8_t* memory) const {
#pragma GCC unroll 16
    for (std::size_t lane = 0; lane < lanes; ++lane) {
#pragma GCC unroll 2
      for (std::size_t half = 0; half < 2; ++half) {
        mark_word(memory + addresses[half][lane],
                  piece_tables.shapes[shapes[lane][half]] & piece_tables.steps[steps[lane][half]]);
      }
    }
  }
};

/// Cuts the next two pieces off each track, with only their steps in `chosen`.
void cut_pieces(Tracks& tracks, Ints chosen, PiecePairs& pieces) {
  // Both pieces step in one lane, with 15 bits of fraction each. Rounding up and carrying put them
  // at most 12 units too far, which is less than the 1/2n between a line's possible positions.
  static_assert(12 * 2 * long_steps < 1 << 15);
  const auto halves = [](Ints low, Ints high) {
    constexpr int spare_bits = fraction_bits - 15;
    return ((low >> spare_bits) | ((high >> spare_bits) << 16)) + 0x00010001;
  };
  const Ints first_fraction = tracks.fraction;
  store_vector(pieces.addresses[0].data(), tracks.address);
  pass_piece(tracks);
  Ints positions = halves(first_fraction, tracks.fraction);
  store_vector(pieces.addresses[1].data(), tracks.address);
  pass_piece(tracks);

  const Ints increments = halves(tracks.increment, tracks.increment);
  Ints parities(0);
#pragma GCC unroll 8
  for (int step = 1; step < strip_steps; ++step) {
    positions += increments;
    parities = shift_right(parities, 1) | (positions & static_cast<std::int32_t>(0x80008000));
  }
  const Ints heading = tracks.course & (3 << Tracks::heading_shift);
  const Ints headings = heading | (heading << 16);
  store_vector(pieces.shapes.data(), shift_right(parities, 8) | headings);
  chosen &= ~bits_from(xsimd::min(tracks.steps, Ints(turn_steps)));
  store_vector(pieces.steps.data(), ((chosen | (chosen << 8)) & 0x00FF00FF) |
                                        (headings & (heads_backward * 0x01000100)));
  tracks.steps -= turn_steps;
}

/// Marks the whole of each chosen track, whose first `skipped` steps are not its line's.
void mark_one_by_one(std::uint8_t* memory, const Tracks& tracks, Ints skipped, Bools chosen) {
  constexpr int parity_shift = 31 - fraction_bits;
  const Ints downs = (tracks.course << (30 - Tracks::heading_shift)) >> 31;
  // A track that heads down counts its position down from -1, so that the loop needs no sign.
  const Lanes address(tracks.address - downs);
  const Lanes fraction(tracks.fraction ^ downs);
  const Lanes increment(with_sign(tracks.increment, downs));
  const Lanes steps(tracks.steps);
  const Lanes course(tracks.course);
  const Lanes first_steps(bits_from(skipped) & 0xFF);
  for_each_lane(chosen, [&](int lane) {
    const std::uint64_t* const shapes =
        piece_tables.shapes.data() + (course[lane] & 3 << Tracks::heading_shift);
    const std::uint64_t* const masks =
        piece_tables.steps.data() + (course[lane] & heads_backward << Tracks::heading_shift);
    const std::ptrdiff_t pitch = course[lane] >> Tracks::pitch_shift;
    const std::int64_t advance = std::int64_t{strip_steps} * increment[lane];
    std::int64_t position = fraction[lane];
    std::uint8_t* strip = memory + address[lane];
    EightSteps parities(fraction[lane] << parity_shift, increment[lane] << parity_shift);
    const auto mark_piece = [&](std::uint64_t own) {
      mark_word(strip + (position >> fraction_bits), shapes[parities.next_signs()] & own);
      strip += pitch;
      position += advance;
    };
    const int last = steps[lane] - 1;
    std::uint64_t own = masks[first_steps[lane]];
    if (last >= strip_steps) {
      mark_piece(std::exchange(own, ~std::uint64_t{0}));
      for (int left = last / strip_steps - 1; left > 0; --left) mark_piece(~std::uint64_t{0});
    }
    mark_piece(own & masks[0xFF >> (~last & 7)]);
  });
}

/// The short lines that are under way.
class TrackQueue {
 public:
  static constexpr std::size_t capacity = PlotMarker::capacity;

  explicit TrackQueue(std::uint8_t* memory) : memory_(memory) {}

  /// Takes the first turn of each track, whose steps outside `chosen` are not its line's.
  void add(Tracks tracks, Ints chosen) {
    PiecePairs& pieces = pieces_[turn_];
    cut_pieces(tracks, chosen, pieces);
    const Compactor compactor(tracks.steps > 0);
    const std::size_t end = size_;
    compactor.store_chosen(&address_[end], tracks.address);
    compactor.store_chosen(&fraction_[end], tracks.fraction);
    compactor.store_chosen(&increment_[end], tracks.increment);
    compactor.store_chosen(&steps_[end], tracks.steps);
    compactor.store_chosen(&course_[end], tracks.course);
    size_ = end + static_cast<std::size_t>(compactor.count());
    // The pieces of the turn before are ready, so marking them overlaps with this turn's
    // arithmetic.
    turn_ ^= 1;
    pieces_[turn_].mark(memory_);
  }

  /// Takes all the further turns.
  void drain() {
    while (size_ > 0) {
      const std::size_t end = std::exchange(size_, 0);
      // Tracks with no steps fill the last vector.
      for (Column* column : {&address_, &fraction_, &increment_, &steps_, &course_})
        store_vector(&(*column)[end], Ints(0));
      for (std::size_t first = 0; first < end; first += lanes) {
        add({load_vector(&address_[first]), load_vector(&fraction_[first]),
             load_vector(&increment_[first]), load_vector(&steps_[first]),
             load_vector(&course_[first])},
            Ints(-1));
      }
    }
  }

  /// Marks the last turn's pieces.
  void finish() const { pieces_[turn_ ^ 1].mark(memory_); }

 private:
  using Column = std::array<std::int32_t, capacity + lanes>;

  alignas(vector_bytes) Column address_;
  alignas(vector_bytes) Column fraction_;
  alignas(vector_bytes) Column increment_;
  alignas(vector_bytes) Column steps_;
  alignas(vector_bytes) Column course_;
  std::array<PiecePairs, 2> pieces_{};
  std::uint8_t* memory_;
  std::size_t size_ = 0;
  std::size_t turn_ = 0;
};

class LineMarker {
 public:
  explicit LineMarker(const Planes& planes) : planes_(planes), queue_(planes.memory) {}

  /// For as many lines as a queue holds.
  void mark(std::span<const Line> lines) {
    for_each_vector(lines, [this](Records<Line> records) { start(records); });
    queue_.drain();
    plot_.drain(planes_.memory);
  }

  /// Returns a box round what was marked.
  Rect finish() {
    queue_.finish();
    plot_.close(planes_);
    plot_.drain(planes_.memory);
    return boxes_.joined();
  }

 private:
  void start(Records<Line> records) {
    const auto [x0, y0, x1, y1] = records.members();
    const BoxLanes boxes = {xsimd::min(x0, x1), xsimd::min(y0, y1), xsimd::max(x0, x1),
                            xsimd::max(y0, y1)};
    boxes_.include(boxes);
    if (PlotMarker::suits(x0, y0, x1, y1)) return plot_.add(planes_, x0, y0, x1, y1);
    LineLanes lines = lines_without_slope(x0, y0, x1, y1);
    const Bools is_long = lines.n >= long_steps;
    Bools shows(true);
    if (any(boxes.leave(planes_.area) | (lines.n >= roughly_exact_steps))) [[unlikely]] {
      for_each_lane(lines.too_long & (lane_indices() < records.count),
                    [&](int lane) { mark_long_line(planes_, records[lane]); });
      lines.increment = fixed_point_slope(lines.d, xsimd::max(lines.n, Ints(1)));
      crop(lines, planes_.clip());
      shows = (lines.pixels > 0) & !lines.too_long;
    } else {
      lines.increment = rough_slope(lines.d, lines.n);
    }
    Ints skipped;
    Tracks tracks = tracks_of(lines, planes_, skipped);
    if (any(is_long | !shows)) {
      mark_one_by_one(planes_.memory, tracks, skipped,
                      shows & is_long & (lane_indices() < records.count));
      const Bools stays = shows & !is_long;
      if (!any(stays)) return;
      tracks = tracks.only(stays);
    }
    queue_.add(tracks, bits_from(skipped));
  }

  Planes planes_;
  BoxLanes boxes_ = BoxLanes::none();
  PlotMarker plot_;
  TrackQueue queue_;
};

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] void mark_planes<RASTERBENCH_ISA::this_isa>(Planes& planes,
                                                             std::span<const Line> run) {
  constexpr std::size_t at_once = RASTERBENCH_ISA::TrackQueue::capacity;
  RASTERBENCH_ISA::LineMarker marker(planes);
  for (std::size_t first = 0; first < run.size(); first += at_once)
    marker.mark(run.subspan(first, std::min(at_once, run.size() - first)));
  planes.note_marked(marker.finish());
}

}  // namespace rasterbench::kernels
