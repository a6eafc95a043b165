#include <gmock/gmock.h>
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include <functional>
#include <string>
#include <vector>

#include "kernels/families/fill/scalar_fill.hpp"
#include "kernels/families/fill/stack.hpp"
#include "tests/kernels/support.hpp"

namespace rasterbench::kernels::testing {
namespace {

/// Each character is a pixel of that grey level.
using Sketch = std::vector<std::string>;

constexpr Color wall_color = gray('#');
constexpr Color ink_color = gray('o');

void set_pixel(const CanvasView& canvas, Point pixel, Color color) {
  with_surface(canvas, bounds(canvas), [&]<PixelType Pixel>(Surface<Pixel> surface) {
    surface.set(pixel.x, pixel.y, encode<Pixel>(color));
  });
}

TestCanvas painted_by(const Layout& layout, std::invocable<int, int> auto color_at) {
  TestCanvas canvas(layout);
  const CanvasView view = canvas.view();
  for (int y = 0; y < layout.height; ++y) {
    for (int x = 0; x < layout.width; ++x) set_pixel(view, {x, y}, color_at(x, y));
  }
  return canvas;
}

TestCanvas sketched(const Sketch& rows, PixelFormat format = PixelFormat::gray8) {
  const Layout layout = {static_cast<int>(rows[0].size()), static_cast<int>(rows.size()), format};
  return painted_by(layout, [&rows](int x, int y) {
    const char level = rows[static_cast<std::size_t>(y)][static_cast<std::size_t>(x)];
    return gray(static_cast<std::uint8_t>(level));
  });
}

template <SeedFill P>
void expect_filled(const TestCanvas& before, const std::vector<P>& fills, const TestCanvas& after) {
  for (const Variant& variant : all_variants(family_of<P>())) {
    TestCanvas canvas = before;
    variant.draw(canvas.view(), fills);
    EXPECT_TRUE(canvas.matches(after)) << variant;
  }
}

template <SeedFill P>
void expect_sketch(const Sketch& before, const std::vector<P>& fills, const Sketch& after) {
  for (const PixelFormat format : pixel_formats) {
    expect_filled(sketched(before, format), fills, sketched(after, format));
  }
}

/// For a sketch in which the two kinds of fill set the same pixels.
void expect_from_both_fills(const Sketch& before, Point seed, Neighbors neighbors,
                            const Sketch& after) {
  expect_sketch<FloodFill>(before, {{seed, ink_color, neighbors}}, after);
  expect_sketch<BoundaryFill>(before, {{seed, ink_color, wall_color, neighbors}}, after);
}

TEST(SeedFill, CrossesACornerOnlyWithEightNeighbors) {
  const Sketch rooms = {"..#..#", "..#..#", "##.###", "#.##.."};
  expect_from_both_fills(rooms, {0, 0}, Neighbors::four, {"oo#..#", "oo#..#", "##.###", "#.##.."});
  expect_from_both_fills(rooms, {0, 0}, Neighbors::eight, {"oo#oo#", "oo#oo#", "##o###", "#o##.."});
}

TEST(SeedFill, NeverWrapsRoundAnEdge) {
  for (const std::size_t width : {3U, 63U, 64U, 65U, 448U, 511U, 512U, 513U}) {
    const auto sides = [width](char left, char right) {
      return Sketch(200, left + std::string(width - 2, '#') + right);
    };
    const int last = static_cast<int>(width) - 1;
    expect_from_both_fills(sides('.', '.'), {0, 1}, Neighbors::eight, sides('o', '.'));
    expect_from_both_fills(sides('.', '.'), {last, 1}, Neighbors::eight, sides('.', 'o'));
  }
  expect_from_both_fills({"..", "##", ".."}, {0, 0}, Neighbors::eight, {"oo", "##", ".."});
}

TEST(SeedFill, DrawsNothingFromOffTheCanvasOrOnTheBorder) {
  for (const Point seed : {Point{-1, 0}, {2, 0}, {0, -1}, {0, 2}, {max_coordinate, 0}}) {
    expect_from_both_fills({"..", ".."}, seed, Neighbors::eight, {"..", ".."});
  }
  expect_sketch<BoundaryFill>({".#."}, {{{1, 0}, ink_color, wall_color}}, {".#."});
}

TEST(SeedFill, SeesWhatEarlierFillsPainted) {
  expect_sketch<FloodFill>({"..a#a"}, {{{0, 0}, gray('a')}, {{1, 0}, ink_color}}, {"ooo#a"});
  expect_sketch<BoundaryFill>(
      {".a#b."}, {{{0, 0}, gray('b'), gray('a')}, {{2, 0}, ink_color, gray('b')}}, {"boob."});
}

TEST(SeedFill, ComparesLevelsInGrayAndAllFourBytesInRgba) {
  constexpr Color red = {255, 0, 0, 255};  // Level 76, which is 'L'.
  const std::vector<BoundaryFill> up_to_red = {{{0, 0}, ink_color, red}};
  expect_filled(sketched({".L."}), up_to_red, sketched({"oL."}));
  expect_filled(sketched({".L."}, PixelFormat::rgba32), up_to_red,
                sketched({"ooo"}, PixelFormat::rgba32));
  expect_filled<FloodFill>(sketched({"LL."}), {{{0, 0}, red}}, sketched({"LL."}));

  for (const Color other : {Color{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}) {
    TestCanvas before({3, 1, PixelFormat::rgba32});
    set_pixel(before.view(), {1, 0}, other);
    TestCanvas after = before;
    set_pixel(after.view(), {0, 0}, ink_color);
    expect_filled<FloodFill>(before, {{{0, 0}, ink_color}}, after);
    expect_filled<BoundaryFill>(before, {{{0, 0}, ink_color, other}}, after);
  }
}

TEST(SeedFill, RefusesBadValuesWithTheCanvasUntouched) {
  const auto expect_refused = []<SeedFill P>(const P& bad, const std::string& message) {
    for (const Variant& variant : all_variants(family_of<P>())) {
      TestCanvas canvas({2, 2});
      const auto attempt = [&] { variant.draw<P>(canvas.view(), {P{}, bad}); };
      EXPECT_THAT(attempt, ::testing::ThrowsMessage<Error>(::testing::HasSubstr(message)));
      EXPECT_TRUE(canvas.marked().empty()) << variant;
    }
  };
  expect_refused(FloodFill{.seed = {0, max_coordinate + 1}}, "flood at index 1: seed.y is");
  expect_refused(BoundaryFill{.neighbors = Neighbors{6}}, "neighbors is 6, but must be 4 or 8");
}

TEST(FloodFill, StopsAtEveryOtherValueAndEndsOnItsOwn) {
  expect_sketch<FloodFill>({"..a.", ".o.#"}, {{{0, 0}, ink_color}}, {"ooa.", "oo.#"});
  expect_sketch<FloodFill>({"oo.", "oo#"}, {{{0, 0}, ink_color}}, {"oo.", "oo#"});
}

TEST(BoundaryFill, GoesOnPastItsOwnColourWhereTheTextbookStops) {
  const Sketch before = {".ao.#.", "..o.#."};
  const Sketch after = {"oooo#.", "oooo#."};
  expect_sketch<BoundaryFill>(before, {{{0, 0}, ink_color, wall_color}}, after);
  expect_sketch<BoundaryFill>(before, {{{2, 0}, ink_color, wall_color}}, after);

  TestCanvas canvas = sketched(before);
  const std::vector<TextbookBoundaryFill> textbook = {{{{0, 0}, ink_color, wall_color}}};
  fill_with<StackFill>(canvas.view(), std::span(textbook));
  EXPECT_TRUE(canvas.matches(sketched({"ooo.#.", "ooo.#."})));
}

TEST(BoundaryFill, MayPaintInTheBorderColour) {
  expect_sketch<BoundaryFill>({".a#.", "o.#."}, {{{1, 1}, wall_color, wall_color}},
                              {"###.", "###."});
}

/// Open until taken, and remembers the order.
struct RecordingRegion {
  [[nodiscard]] static Rect area() { return {0, 0, 3, 3}; }
  [[nodiscard]] bool is_open(int x, int y) const {
    return std::count(taken.begin(), taken.end(), Point{x, y}) == 0;
  }
  void take(int x, int y) { taken.push_back({x, y}); }
  void take(int y, int left, int right) {
    for (int x = left; x < right; ++x) take(x, y);
  }

  std::vector<Point> taken;
};

TEST(StackFill, GoesRightLeftDownAndUpAsTheRecursionDoes) {
  RecordingRegion region;
  SeedStack stack;
  StackFill::spread<Neighbors::four>(region, {1, 1}, stack);
  const std::vector<Point> order = {{1, 1}, {2, 1}, {2, 2}, {1, 2}, {0, 2},
                                    {0, 1}, {0, 0}, {1, 0}, {2, 0}};
  EXPECT_EQ(region.taken, order);
}

TEST(SeedFill, ReportsItsPeakStack) {
  const auto peak_of = [](std::string_view kernel, const Sketch& sketch) {
    const std::vector<FloodFill> fills = {{{0, 0}, ink_color}};
    return find_kernel(family_of<FloodFill>(), kernel)
        .draw_measuring_stack(sketched(sketch).view(), Batch(std::span(fills)), {});
  };
  // From a corner the recursion snakes through every pixel before any call returns.
  const Sketch empty(10, std::string(10, '.'));
  EXPECT_EQ(peak_of("stack", empty).entries, 99);
  EXPECT_EQ(peak_of("stack", empty).bytes, 396);
  EXPECT_EQ(peak_of("span", empty).entries, 1);
  EXPECT_EQ(peak_of("span", {".......", ".#.#.#."}).entries, 4);
  EXPECT_THAT(peak_of("simd", empty).entries,
              ::testing::AllOf(::testing::Gt(0), ::testing::Le(10)));
}

/// Several fills of each kind, so that later ones meet the paint and the scratch of earlier ones.
::testing::AssertionResult random_fills_agree(const TestCanvas& start, const Layout& layout,
                                              Dice& dice) {
  std::vector<FloodFill> floods;
  std::vector<BoundaryFill> boundaries;
  for (const Color color : {ink_color, gray('.'), gray('a'), ink_color}) {
    const Point seed = {dice.between(0, layout.width - 1), dice.between(0, layout.height - 1)};
    const Neighbors neighbors = dice.between(0, 1) == 0 ? Neighbors::four : Neighbors::eight;
    floods.push_back({seed, color, neighbors});
    boundaries.push_back({seed, color, wall_color, neighbors});
  }
  // One at a time as well, for a later fill may paint over an earlier one's mistake.
  auto result = exact_kernels_agree(start, floods);
  if (result) result = exact_kernels_agree(start, boundaries);
  if (result) result = exact_kernels_agree(start, std::vector{boundaries.front()});
  return result;
}

TEST(SeedFill, MatchesTheReferenceAmongRandomWalls) {
  Dice dice(1);
  for (const int width : {1, 2, 15, 17, 33, 63, 64, 65, 127, 128, 129, 511, 512, 513, 1030}) {
    // Near 41% and 59% of walls, regions are most tangled with 4 and with 8 neighbours.
    for (const int percent : {0, 3, 25, 40, 58}) {
      for (const PixelFormat format : pixel_formats) {
        const Layout layout = {width, dice.between(1, 6000 / (width + 60) + 8), format,
                               dice.between(0, 1) * dice.between(1, 70), dice.between(0, 63)};
        const TestCanvas start = painted_by(layout, [&](int /*x*/, int /*y*/) {
          if (dice.between(0, 99) < percent) return wall_color;
          return dice.between(0, 999) == 0 ? ink_color : gray('.');
        });
        ASSERT_TRUE(random_fills_agree(start, layout, dice)) << percent << "% walls";
      }
    }
  }
}

/// `simd` has one method for thin fronts and one for broad ones, and must change back and forth.
TEST(SeedFill, MatchesTheReferenceWhereCorridorsOpenIntoRooms) {
  Dice dice(2);
  for (const int percent : {0, 10, 30}) {
    const Layout layout = {640, 400, PixelFormat::gray8, 3};
    const int shaft = dice.between(1, 9) * 64 - dice.between(0, 1);
    const TestCanvas start = painted_by(layout, [&](int x, int y) {
      const bool in_room = y % 250 >= 150 || y >= 390;
      const bool is_open = x == shaft || (in_room && dice.between(0, 99) >= percent);
      return is_open ? gray('.') : wall_color;
    });
    for (const Neighbors neighbors : {Neighbors::four, Neighbors::eight}) {
      EXPECT_TRUE(exact_kernels_agree<FloodFill>(start, {{{shaft, 0}, ink_color, neighbors}}));
    }
  }
}

TEST(SeedFill, SpansTheWidestAndTheTallestCanvas) {
  for (const Layout& layout : {Layout{max_canvas_side, 2}, Layout{2, max_canvas_side}}) {
    const Point corner = {layout.width - 1, layout.height - 1};
    expect_filled<BoundaryFill>(TestCanvas(layout), {{corner, ink_color, wall_color}},
                                painted_by(layout, [](int, int) { return ink_color; }));
  }
}

/// Each row lies against a page that faults, so even a read past it, or a store of the value that
/// was there, ends the test.
TEST(SeedFill, TouchesNoByteOutsideTheView) {
  const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  auto* const pages = static_cast<std::uint8_t*>(
      mmap(nullptr, 5 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
  ASSERT_NE(pages, MAP_FAILED);
  for (const std::size_t usable : {1U, 3U}) {
    ASSERT_EQ(mprotect(pages + usable * page, page, PROT_READ | PROT_WRITE), 0);
  }
  for (const Variant& variant : all_variants(family_of<FloodFill>())) {
    for (const PixelFormat format : pixel_formats) {
      for (const int width : {3, 63, 64, 65, 127, 513}) {
        for (auto* first : {pages + page, pages + 2 * page - width * bytes_per_pixel(format)}) {
          const CanvasView canvas(first, width, 2, format, static_cast<std::ptrdiff_t>(2 * page));
          for (const int y : {0, 1}) std::fill_n(canvas.row(y), width * bytes_per_pixel(format), 0);
          set_pixel(canvas, {width - 2, 0}, wall_color);
          variant.draw<FloodFill>(canvas, {{{0, 0}, ink_color}});
          EXPECT_EQ(canvas.row(0)[(width - 1) * bytes_per_pixel(format)], 'o') << variant;
        }
      }
    }
  }
  munmap(pages, 5 * page);
}

void run_on_small_stack(std::function<void()> task) {
  pthread_attr_t attributes;
  ASSERT_EQ(pthread_attr_init(&attributes), 0);
  ASSERT_EQ(pthread_attr_setstacksize(&attributes, std::size_t{256} * 1024), 0);
  const auto start = [](void* own_task) -> void* {
    (*static_cast<std::function<void()>*>(own_task))();
    return nullptr;
  };
  pthread_t thread{};
  ASSERT_EQ(pthread_create(&thread, &attributes, start, &task), 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

TEST(SeedFill, FollowsAOnePixelSpiralOnASmallCallStack) {
  constexpr int side = 700;
  // Square rings, each of which is cut at its top left corner and joined to the next.
  const auto spiral = [](Color corridor) {
    return painted_by({side, side}, [corridor](int x, int y) {
      const int ring = std::min({x, y, side - 1 - x, side - 1 - y});
      const bool is_cut = x == ring && y == ring + 1;
      return (ring % 2 == 0) != is_cut ? corridor : wall_color;
    });
  };
  const TestCanvas before = spiral(gray('.'));
  const TestCanvas after = spiral(ink_color);
  run_on_small_stack([&] {
    expect_filled<FloodFill>(before, {{{0, 0}, ink_color}}, after);
    expect_filled<BoundaryFill>(before, {{{0, 0}, ink_color, wall_color}}, after);
  });
}

}  // namespace
}  // namespace rasterbench::kernels::testing
