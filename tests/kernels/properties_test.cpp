// What holds for every family whose pixels follow from its primitives alone.

#include <gtest/gtest.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstring>
#include <deque>
#include <latch>
#include <thread>

#include "kernels/machine/workers.hpp"
#include "kernels/planner/plan.hpp"
#include "tests/kernels/rendezvous.hpp"
#include "tests/kernels/shapes.hpp"
#include "tests/kernels/wide_registers.hpp"

namespace rasterbench::kernels::testing {
namespace {

template <class P>
class EveryFamily : public ::testing::Test {};
TYPED_TEST_SUITE(EveryFamily, PlannedShapes, );

TYPED_TEST(EveryFamily, MatchesTheReferenceAtEverySize) {
  ShapeMaker maker(1);
  for (const PixelFormat format : pixel_formats) {
    for (const int size : {1, 4, 15, 40, 150, 700, 3000, 12'000, 100'000, max_coordinate}) {
      const Layout layout = {211, 97, format};
      for (int round = 0; round < 6; ++round) {
        ASSERT_TRUE(exact_kernels_agree(layout, maker.batch<TypeParam>(6, layout, size))) << size;
      }
    }
  }
}

// The canvas is wide and tall enough for each shortcut that a lone primitive may take.
TYPED_TEST(EveryFamily, DrawsALonePrimitiveAsTheReferenceDoes) {
  ShapeMaker maker(12);
  for (const PixelFormat format : pixel_formats) {
    const Layout layout = {1030, 300, format};
    for (const int size : {2, 9, 15, 60, 250, 900}) {
      for (int round = 0; round < 5; ++round) {
        ASSERT_TRUE(exact_kernels_agree(layout, maker.batch<TypeParam>(1, layout, size))) << size;
      }
    }
  }
}

TYPED_TEST(EveryFamily, IsClippedOnTheWidestAndTallestCanvas) {
  for (const Layout& layout : {Layout{max_canvas_side, 9}, Layout{9, max_canvas_side}}) {
    for (const Point corner : {Point{}, Point{layout.width - 9, layout.height - 9}}) {
      ShapeMaker maker(13, corner);
      for (const int size : {7, 90, 2000}) {
        ASSERT_TRUE(exact_kernels_agree(layout, maker.batch<TypeParam>(20, {9, 9}, size))) << size;
      }
    }
  }
}

TYPED_TEST(EveryFamily, LaterPrimitivesCoverEarlierOnesOfAnySize) {
  ShapeMaker maker(2);
  for (const PixelFormat format : pixel_formats) {
    const Layout layout = {150, 70, format};
    std::vector<TypeParam> batch;
    for (const int size : {6, 20'000, 3, 30, 5, 200, 10, 2}) {
      const auto some = maker.batch<TypeParam>(size > 100 ? 3 : 700, layout, size);
      batch.insert(batch.end(), some.begin(), some.end());
    }
    EXPECT_TRUE(exact_kernels_agree(layout, batch));
  }
}

TYPED_TEST(EveryFamily, KeepsTheOrderOfClustersWithinAcrossAndBeyondTheBands) {
  const Layout layout = {60, 200};
  std::vector<TypeParam> batch;
  std::deque<ShapeMaker> makers;  // They own the polygons' points.
  // Two threads meet at row 100.
  for (const int top : {20, 90, -500, 150, 25, 195, 700, 95, -5, 145}) {
    ShapeMaker& maker = makers.emplace_back(makers.size(), Point{0, top});
    const auto cluster = maker.batch<TypeParam>(550, {60, 10}, 4);
    batch.insert(batch.end(), cluster.begin(), cluster.end());
  }
  EXPECT_TRUE(exact_kernels_agree(layout, batch));
}

// A band sees a curve's few steps, or a shape's few rows, wherever its edges fall.
TYPED_TEST(EveryFamily, MatchesTheReferenceInASliceOfAnyHeight) {
  ShapeMaker maker(14);
  for (const int height : {1, 4, 8, 20, 32}) {
    for (const int size : {30, 200, 900}) {
      const Layout slice = {1000, height};
      ASSERT_TRUE(exact_kernels_agree(slice, maker.batch<TypeParam>(40, slice, size))) << size;
    }
  }
}

TYPED_TEST(EveryFamily, HandlesBatchSizesRoundTheVectorWidth) {
  ShapeMaker maker(3);
  const Layout layout = {80, 60, PixelFormat::rgba32};
  for (const int count : {0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 255, 256, 257}) {
    EXPECT_TRUE(exact_kernels_agree(layout, maker.batch<TypeParam>(count, layout, 9))) << count;
  }
}

TYPED_TEST(EveryFamily, HandlesAnyWidthStrideAndAlignment) {
  ShapeMaker maker(4);
  Dice dice(5);
  for (const PixelFormat format : pixel_formats) {
    for (const int width : {1, 2, 3, 15, 16, 17, 31, 32, 33, 47, 63, 64, 65, 130}) {
      const Layout layout = {width, dice.between(1, 40), format, dice.between(0, 9),
                             dice.between(0, 63)};
      for (const int size : {5, 60}) {
        ASSERT_TRUE(exact_kernels_agree(layout, maker.batch<TypeParam>(12, layout, size)));
      }
    }
  }
}

TYPED_TEST(EveryFamily, ClippingMovesNoPixel) {
  const Layout window = {70, 50};
  const Layout whole = {400, 400};
  const Point corner = {170, 180};
  ShapeMaker shifted(6, corner);
  TestCanvas uncropped =
      drawn_by_reference(TestCanvas(whole), shifted.batch<TypeParam>(25, window, 70));
  TestCanvas expected(window);
  for (int y = 0; y < window.height; ++y) {
    std::copy_n(uncropped.view().row(corner.y + y) + corner.x, window.width,
                expected.view().row(y));
  }

  ShapeMaker maker(6);
  const auto batch = maker.batch<TypeParam>(25, window, 70);
  for (const Variant& variant : exact_variants(family_of<TypeParam>())) {
    TestCanvas canvas(window);
    variant.draw(canvas.view(), batch);
    EXPECT_TRUE(canvas.matches(expected)) << variant;
  }
}

TYPED_TEST(EveryFamily, LeavesNoWideRegisterInUseToSlowItsCaller) {
  const Layout layout = {300, 300, PixelFormat::rgba32};
  TestCanvas canvas(layout);
  TestCanvas gray({300, 300});
  ShapeMaker maker(11);
  for (int count = 1; count < 20; ++count) {
    const auto batch = maker.batch<TypeParam>(count, layout, 40);
    const bool in_blocks =
        count % 4 == 0 &&
        std::ranges::count(kernel_names(family_of<TypeParam>().name), "blocks") > 0;
    const auto in_use = leaves_wide_registers_in_use([&] {
      draw(in_blocks ? gray.view() : canvas.view(), batch,
           {.kernel = in_blocks ? "blocks" : "simd", .threads = 1});
    });
    if (!in_use) GTEST_SKIP() << "this CPU does not say which registers are in use";
    EXPECT_FALSE(*in_use) << count;
  }
}

/// However few the cores.
template <FamilyMember P>
void draw_on_real_threads(const CanvasView& canvas, const std::vector<P>& batch, const char* kernel,
                          int threads) {
  const auto scheduler = oversubscribing_scheduler(threads);
  Variant{&find_kernel(family_of<P>(), kernel),
          {supported_isas().back(), threads, nullptr, scheduler.get()}}
      .draw(canvas, batch);
}

TYPED_TEST(EveryFamily, ThreadsChangeNoByte) {
  ShapeMaker maker(7);
  const Layout layout = {300, 333, PixelFormat::rgba32, 4};
  const auto batch = maker.batch<TypeParam>(5000, layout, 14);
  const TestCanvas expected = drawn_by_reference(TestCanvas(layout), batch);
  for (const int threads : {1, 2, 3, 8, 64}) {
    for (const char* const kernel : {"tiles", "auto"}) {
      TestCanvas canvas(layout);
      draw_on_real_threads(canvas.view(), batch, kernel, threads);
      EXPECT_TRUE(canvas.matches(expected)) << kernel << " on " << threads;
    }
  }
}

TYPED_TEST(EveryFamily, TilesDrawsOnAsManyThreadsAsItIsGiven) {
  ShapeMaker maker(10);
  const Layout layout = {90, 400};
  const auto batch = maker.batch<TypeParam>(1000, layout, 14);
  const TestCanvas expected = drawn_by_reference(TestCanvas(layout), batch);
  for (const int threads : {1, 2, 3, 8, 64}) {
    const RendezvousCanvas canvas(layout, threads);
    draw_on_real_threads(canvas.view(), batch, "tiles", threads);
    EXPECT_EQ(RendezvousCanvas::threads_met(), threads);
    EXPECT_TRUE(canvas.copy().matches(expected)) << threads;
  }
}

// Each caller has its own shapes, so that state shared by mistake shows.
TYPED_TEST(EveryFamily, SeveralCallersMayDrawAtOnce) {
  ShapeMaker maker(8);
  const Layout layout = {200, 200};
  constexpr std::array thread_counts = {1, 2, 2, 3, 8};
  std::latch ready(thread_counts.size());
  const auto call = [&](const std::vector<TypeParam>& batch, int threads) {
    const TestCanvas expected = drawn_by_reference(TestCanvas(layout), batch);
    ready.arrive_and_wait();
    for (const char* const kernel : {"tiles", "auto", "tiles", "auto"}) {
      TestCanvas canvas(layout);
      draw(canvas.view(), batch, {.kernel = kernel, .threads = threads});
      EXPECT_TRUE(canvas.matches(expected)) << kernel << " on " << threads;
    }
  };
  std::vector<std::thread> callers;
  callers.reserve(thread_counts.size());
  for (const int threads : thread_counts) {
    callers.emplace_back(call, maker.batch<TypeParam>(300, layout, 50), threads);
  }
  for (std::thread& caller : callers) caller.join();
}

template <class... P>
bool is_listed(const Family* family, ::testing::Types<P...> /*list*/) {
  return ((family == &family_of<P>()) || ...);
}

TEST(Tiles, IsTestedInEveryFamilyThatHasIt) {
  for (const Family* family : families()) {
    for (const Kernel& kernel : family->kernels) {
      if (kernel.technique != Technique::tiles) continue;
      EXPECT_TRUE(is_listed(family, PlannedShapes{})) << family->name;
    }
  }
}

/// Rows far apart, each on a page of its own between pages that fault when touched. Guard bytes
/// cannot see a value that is read and stored back; this can.
class FencedRows {
 public:
  FencedRows(int rows, std::size_t stride)
      : size_((static_cast<std::size_t>(rows) + 1) * stride),
        memory_(
            mmap(nullptr, size_, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0)) {
    for (std::size_t y = 0; y < static_cast<std::size_t>(rows); ++y) {
      EXPECT_EQ(mprotect(first_page() + y * stride, page(), PROT_READ | PROT_WRITE), 0);
    }
  }
  FencedRows(const FencedRows&) = delete;
  FencedRows& operator=(const FencedRows&) = delete;
  ~FencedRows() { munmap(memory_, size_); }

  static std::size_t page() { return static_cast<std::size_t>(sysconf(_SC_PAGESIZE)); }
  [[nodiscard]] std::uint8_t* first_page() const {
    return static_cast<std::uint8_t*>(memory_) + page();
  }

 private:
  std::size_t size_;
  void* memory_;
};

template <FamilyMember P>
void expect_same_rows_between_fences(const Layout& layout, std::size_t stride) {
  ShapeMaker maker(9);
  std::vector<P> batch = maker.batch<P>(10, layout, 60);
  for (const P& small : maker.batch<P>(60, layout, 7)) batch.push_back(small);
  const FencedRows rows(layout.height, stride);
  const auto row_bytes = static_cast<std::size_t>(layout.width) *
                         static_cast<std::size_t>(bytes_per_pixel(layout.format));
  for (const Variant& variant : all_variants(family_of<P>())) {
    TestCanvas expected(layout);
    variant.draw(expected.view(), batch);
    for (const std::size_t start : {std::size_t{0}, FencedRows::page() - row_bytes}) {
      const CanvasView canvas(rows.first_page() + start, layout.width, layout.height, layout.format,
                              static_cast<std::ptrdiff_t>(stride));
      for (int y = 0; y < layout.height; ++y) std::memset(canvas.row(y), 0, row_bytes);
      variant.draw(canvas, batch);
      for (int y = 0; y < layout.height; ++y) {
        ASSERT_EQ(std::memcmp(canvas.row(y), expected.view().row(y), row_bytes), 0) << variant;
      }
    }
  }
}

TYPED_TEST(EveryFamily, TouchesNothingOutsideTheRows) {
  for (const PixelFormat format : pixel_formats) {
    for (const int width : {5, 37, 100}) {
      expect_same_rows_between_fences<TypeParam>({width, 30, format}, 2 * FencedRows::page());
    }
  }
}

TYPED_TEST(EveryFamily, ReachesRowsMoreThanFourGigabytesApart) {
  expect_same_rows_between_fences<TypeParam>({90, 40, PixelFormat::rgba32}, std::size_t{1} << 27);
}

}  // namespace
}  // namespace rasterbench::kernels::testing
