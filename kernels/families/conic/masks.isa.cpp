// Marks circles and ellipses in the planes of simd/masks/planes.hpp. An outline has a flat part and
// a steep part (conic/outline_parts.hpp), and each has a plane. A part is one arc, mirrored four
// ways. Square roots give the heights of the arc's next eight steps, and those serve four pieces:
//
//                  backward   |   forward
//              . . . # # # # #|# # # # # . . .       across = centre - height
//          # # # . . . . . . .|. . . . . . # # #
//                             +
//          # # # . . . . . . .|. . . . . . # # #
//              . . . # # # # #|# # # # # . . .       across = centre + height
//
// A circle's two parts have the same arc, so there they serve eight. The centre lies anywhere in
// its strip, so the lanes work out the piece that starts at each step, and an image takes one in
// eight. Small outlines come whole from a table, and the pieces of middling circles from another.

#include "kernels/families/conic/circle_pieces.hpp"
#include "kernels/families/conic/outline_parts.hpp"
#include "kernels/families/conic/stamps.hpp"
#include "kernels/simd/masks/marking.hpp"

namespace rasterbench::kernels {
namespace RASTERBENCH_ISA {
namespace {

/// Marks the first `strips` and `rows` of a PlaneStamp, moved `shift` pixels to the right.
template <std::size_t strips, std::size_t rows>
void mark_stamp(std::uint8_t* address, std::ptrdiff_t pitch, const PlaneStamp& stamp, int shift) {
  const StripRun stays(0x01010101U * (0xFFU << shift & 0xFF));
#pragma GCC unroll 2
  for (std::size_t row = 0; row < rows; row += sizeof(StripRun)) {
    StripRun carried(0);
#pragma GCC unroll 4
    for (std::size_t strip = 0; strip < strips; ++strip) {
      const StripRun bits = load_strip_run(&stamp[strip][row]);
      mark_strip_run(address + static_cast<std::ptrdiff_t>(strip) * pitch + row,
                     carried ^ ((carried ^ (bits << shift)) & stays));
      carried = bits >> (8 - shift);
    }
  }
}

/// The chosen outlines have stamps, and touch the clip. So they lie within its margin.
void mark_stamps(const Planes& planes, const ConicLanes& conics, Bools chosen) {
  const Ints left = conics.x - conics.a - planes.area.left;
  const Lanes address(product(left >> 3, Ints(planes.shallow.pitch)) + conics.y - conics.b +
                      (planes.shallow.origin - planes.area.top));
  const Lanes shift(left & 7);
  const Lanes index(product(conics.a, Ints(BlockStamp::axes)) + conics.b);
  const auto mark_all = [&]<std::size_t strips, std::size_t rows>() {
    for_each_lane(chosen, [&](int lane) {
      mark_stamp<strips, rows>(planes.memory + address[lane], planes.shallow.pitch,
                               plane_stamps[static_cast<std::size_t>(index[lane])], shift[lane]);
    });
  };
  // The markers of a scatter plot are mostly this small.
  if (!any(chosen & (xsimd::max(conics.a, conics.b) > 4))) return mark_all.operator()<2, 16>();
  mark_all.operator()<4, 32>();
}

/// The circle is in the table, and within the area.
void mark_from_table(const Planes& planes, const CirclePieces& table, const Conic& circle) {
  const int pieces = pieces_of_top(circle.a);
  const int x = circle.center.x - planes.area.left;
  const int y = circle.center.y - planes.area.top;
  // Returns what marks the next piece of two opposite sides.
  const auto sides_in = [&](const Plane& plane, int along, int across) {
    const int start = along - reach_of_top(circle.a);
    const int first = table.first[static_cast<std::size_t>(circle.a)] + (start & 7) * pieces;
    return [bits = table.bits.data() + first, heights = table.heights.data() + first,
            strip = planes.memory + plane.offset(start, across),
            pitch = std::ptrdiff_t{plane.pitch}](std::ptrdiff_t piece) mutable {
      const std::uint64_t own = bits[piece];
      const std::ptrdiff_t height = heights[piece];
      mark_word(strip - height, own);
      mark_word(strip + height - 7, __builtin_bswap64(own));
      strip += pitch;
    };
  };
  auto mark_flat = sides_in(planes.shallow, x, y);
  auto mark_steep = sides_in(planes.steep, y, x);
  for (std::ptrdiff_t piece = 0; piece < pieces; ++piece) {
    mark_flat(piece);
    mark_steep(piece);
  }
}

enum class Clipping : std::uint8_t { none, to_margin };

/// An arc's pieces: the one that starts at each of some consecutive steps.
struct ArcPieces {
  static constexpr int count = std::max(lanes, strip_steps);
  static constexpr std::size_t parities_byte = 1;
  static constexpr std::size_t chosen_byte = 3;

  std::array<std::int32_t, count> heights;                ///< At the first step.
  std::array<std::array<std::uint8_t, 4>, count> shapes;  ///< The indices for PieceTables.
};

/// Marks the two images of an arc that go the same way, one on each side of the centre.
template <std::size_t heading, Clipping clipping>
class ImageMarker {
 public:
  /// `along` and `across` are the centre, and `length` and `breadth` the area's size.
  ImageMarker(std::uint8_t* memory, const Plane& plane, int along, int across, int length,
              int breadth)
      : first_(memory + plane.origin + across),
        strip_(first_ + std::ptrdiff_t{along >> 3} * plane.pitch),
        pitch_(plane.pitch),
        phase_(static_cast<std::size_t>(heading == heads_backward ? along : ~along) & 7),
        last_(first_ + std::ptrdiff_t{(length - 1) >> 3} * plane.pitch),
        room_above_(across - strip_steps),
        room_below_(breadth - strip_steps - across) {}

  /// Its first piece starts this many steps before the arc does.
  [[nodiscard]] int lead() const { return 7 - static_cast<int>(phase_); }

  /// Marks the one of the eight pieces from `first` on that starts at the edge of a strip.
  void mark(const ArcPieces& pieces, std::size_t first) {
    const auto& shape = pieces.shapes[first + phase_];
    const std::uint64_t bits =
        piece_tables.shapes[256 * heading + shape[ArcPieces::parities_byte]] &
        piece_tables.steps[256 * heading + shape[ArcPieces::chosen_byte]];
    std::uint8_t* strip = strip_;
    std::ptrdiff_t below = pieces.heights[first + phase_];
    std::ptrdiff_t above = below;
    if constexpr (clipping == Clipping::to_margin) {
      // A piece that leaves the area is put in the margin, where it does no harm.
      strip = std::clamp(strip, first_, last_);
      above = std::clamp(above, -room_below_, room_above_);
      below = std::clamp(below, -room_above_, room_below_);
    }
    mark_word(strip + below - 7, __builtin_bswap64(bits));
    mark_word(strip - above, bits);
    strip_ += heading == heads_backward ? -pitch_ : pitch_;
  }

 private:
  std::uint8_t* first_;
  std::uint8_t* strip_;
  std::ptrdiff_t pitch_;
  std::size_t phase_;
  std::uint8_t* last_;
  std::ptrdiff_t room_above_;
  std::ptrdiff_t room_below_;
};

/// Marks steps 0 to `last` of the arc that starts at `height`, and whose heights `contour` gives.
/// Steps outside those repeat the height at the nearer end, and are not chosen.
template <VectorContour Contour>
void mark_arc(const Contour& contour, int height, int last, auto... markers) {
  constexpr int count = ArcPieces::count;
  constexpr int vectors = count / lanes;
  const int end = last + std::max({markers.lead()...});
  const Ints last_step(last);
  // The first eight pieces start at steps -7 to 0. Sixteen lanes hold eight more before those.
  int first = strip_steps - count;
  std::array<Ints, vectors> heights;
  heights.fill(Ints(height));
  std::uint32_t parities = (height & 1) != 0 ? (1U << count) - 1 : 0;
  std::uint32_t chosen = 1U << (count - 1);
  for (Ints steps = lane_indices() + 1;; parities >>= count, chosen >>= count) {
    ArcPieces pieces;
#pragma GCC unroll 2
    for (int i = 0; i < vectors; ++i, steps += lanes) {
      Ints& own = heights[static_cast<std::size_t>(i)];
      store_vector(pieces.heights.data() + i * lanes, own);
      own = contour.nearest(xsimd::min(steps, last_step));
      parities |= bits_of((own << 31) < 0) << (count + i * lanes);
      chosen |= (bits_of(steps > last_step) ^ ((1U << lanes) - 1)) << (count + i * lanes);
    }
#pragma GCC unroll 2
    for (int i = 0; i < vectors; ++i) {
      // Sixteen steps of each side by side, shifted so that a piece's eight fill a byte.
      const Ints lane = lane_indices() + i * lanes;
      const auto window = [&](int from) {
        return Ints(static_cast<std::int32_t>((parities >> from & 0xFFFF) | chosen >> from << 16));
      };
      const Ints both = lanes > 8 ? xsimd::select(lane < 8, window(0), window(8)) : window(0);
      store_vector(pieces.shapes.data() + i * lanes, shift_left(both, 8 - (lane & 7)));
    }
    asm("" : "+m"(pieces));  // As in Lanes.
#pragma GCC unroll 2
    for (std::size_t piece = 0; piece < count; piece += strip_steps) {
      if (first >= 0) (markers.mark(pieces, piece), ...);
      first += strip_steps;
      if (first > end) return;
    }
  }
}

/// A part's last step may fall by more than one, which no piece can. The other part has its pixel.
template <VectorContour Contour>
Ints last_gentle_step(const Contour& contour, Ints last) {
  const Ints before = xsimd::max(last - 1, Ints(0));
  return xsimd::select(contour.nearest(before) - contour.nearest(last) > 1, before, last);
}

template <VectorContour Contour, Clipping clipping>
void mark_outline(const Planes& planes, const Conic& conic, int last_column, int last_row) {
  const Rect& area = planes.area;
  const int x = conic.center.x - area.left;
  const int y = conic.center.y - area.top;
  using Forward = ImageMarker<0, clipping>;
  using Backward = ImageMarker<heads_backward, clipping>;
  const Forward right(planes.memory, planes.shallow, x, y, area.width(), area.height());
  const Backward left(planes.memory, planes.shallow, x, y, area.width(), area.height());
  const Forward down(planes.memory, planes.steep, y, x, area.height(), area.width());
  const Backward up(planes.memory, planes.steep, y, x, area.height(), area.width());
  const Ints a(conic.a);
  const Ints b(conic.b);
  if constexpr (std::same_as<Contour, CircleContour>) {
    mark_arc(Contour(a, a), conic.a, last_column, right, left, down, up);
  } else {
    mark_arc(Contour(b, a), conic.b, last_column, right, left);
    mark_arc(Contour(a, b), conic.a, last_row, down, up);
  }
}

template <VectorContour Contour, ConicShape Shape>
void mark_conics(Planes& kept, std::span<const Shape> run) {
  const Planes planes = kept;  // A copy, which no store to the planes can change.
  const Rect clip = planes.clip();
  BoxLanes all = BoxLanes::none();
  for_each_vector(run, [&](Records<Shape> records) {
    const ConicLanes conics = load_conics(records);
    const BoxLanes boxes = {conics.x - conics.a, conics.y - conics.b, conics.x + conics.a,
                            conics.y + conics.b};
    all.include(boxes);
    const Bools shows = (lane_indices() < records.count) & boxes.meet(clip);
    const Bools is_small = xsimd::max(conics.a, conics.b) < BlockStamp::axes;
    if (any(shows & is_small)) mark_stamps(planes, conics, shows & is_small);
    const Bools leaves = boxes.leave(planes.area);
    Bools rest = shows & !is_small;
    const Bools is_in_table = rest & !leaves & (conics.a == conics.b) & (conics.a < tabled_radii);
    if (any(is_in_table)) {
      const CirclePieces& table = circle_pieces();
      for_each_lane(is_in_table,
                    [&](int lane) { mark_from_table(planes, table, conic_of(records[lane])); });
      rest = rest & !is_in_table;
    }
    if (!any(rest)) return;

    const Bools suits = Contour::suits(conics.a, conics.b);
    for_each_lane(rest & !suits,
                  [&](int lane) { mark_conic_by_rows(planes, conic_of(records[lane])); });
    const Ints a = xsimd::select(suits, conics.a, Ints(1));
    const Ints b = xsimd::select(suits, conics.b, Ints(1));
    const PartEnds ends = ends_of_parts({conics.x, conics.y, a, b, conics.color});
    const Lanes last_column(last_gentle_step(Contour(b, a), ends.column));
    const Lanes last_row(last_gentle_step(Contour(a, b), ends.row));
    const auto mark_all = [&]<Clipping clipping>(Bools chosen) {
      for_each_lane(rest & suits & chosen, [&](int lane) {
        mark_outline<Contour, clipping>(planes, conic_of(records[lane]), last_column[lane],
                                        last_row[lane]);
      });
    };
    mark_all.template operator()<Clipping::none>(!leaves);
    mark_all.template operator()<Clipping::to_margin>(leaves);
  });
  // A piece that is put in the margin may lie beside its outline's box.
  if (!run.empty()) kept.note_marked(all.joined().grown(strip_steps));
}

}  // namespace
}  // namespace RASTERBENCH_ISA

template <>
[[gnu::flatten]] void mark_planes<RASTERBENCH_ISA::this_isa>(Planes& planes,
                                                             std::span<const Circle> run) {
  RASTERBENCH_ISA::mark_conics<RASTERBENCH_ISA::CircleContour>(planes, run);
}

template <>
[[gnu::flatten]] void mark_planes<RASTERBENCH_ISA::this_isa>(Planes& planes,
                                                             std::span<const Ellipse> run) {
  RASTERBENCH_ISA::mark_conics<RASTERBENCH_ISA::EllipseContour>(planes, run);
}

}  // namespace rasterbench::kernels
