#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <array>
#include <climits>

#include "tests/kernels/support.hpp"

namespace rasterbench::kernels::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

TEST(PublicApi, DrawsIntoPaddedMemoryThatTheCallerOwns) {
  std::array<std::uint8_t, 8> bytes = {0, 0, 0, 7, 0, 0, 0, 7};
  draw(CanvasView(bytes.data(), 3, 2, PixelFormat::gray8, 4), Line{{0, 0}, {9, 5}, gray(40)});
  EXPECT_THAT(bytes, ElementsAre(40, 0, 0, 7, 0, 40, 40, 7));
}

TEST(PublicApi, StoresRgbaInByteOrderAndGrayAsLuma) {
  std::array<std::uint8_t, 5> bytes{};
  const Disc dot = {{0, 0}, 0, {200, 100, 50, 25}};
  draw(CanvasView(bytes.data(), 1, 1, PixelFormat::rgba32), dot);
  draw(CanvasView(&bytes[4], 1, 1, PixelFormat::gray8), dot);
  EXPECT_THAT(bytes, ElementsAre(200, 100, 50, 25, 124));  // 59.8 + 58.7 + 5.7
}

TEST(PublicApi, RefusesABadCanvas) {
  std::uint8_t byte = 0;
  const auto error = [](auto... arguments) { return error_of([=] { CanvasView{arguments...}; }); };
  EXPECT_THAT(error(&byte, 0, 1, PixelFormat::gray8), HasSubstr("width is 0"));
  EXPECT_THAT(error(&byte, 1, 32769, PixelFormat::gray8), HasSubstr("height is 32769"));
  EXPECT_THAT(error(nullptr, 1, 1, PixelFormat::gray8), HasSubstr("null"));
  EXPECT_THAT(error(&byte, 2, 1, PixelFormat::rgba32, 7), HasSubstr("a row takes 8"));
}

TEST(PublicApi, RefusesBadOptionsWithNearMatches) {
  TestCanvas canvas({4, 4});
  const auto error = [&](DrawOptions options) {
    return error_of([&] { draw(canvas.view(), Line{}, options); });
  };
  EXPECT_THAT(error({.kernel = "bresenhan"}), HasSubstr("did you mean bresenham?"));
  EXPECT_THAT(error({.threads = -1}), HasSubstr("threads is -1"));
  const Isa foreign = supported_isas().back() == Isa::neon ? Isa::avx2 : Isa::neon;
  EXPECT_THAT(error({.isa = foreign}), HasSubstr("this CPU cannot run"));
  EXPECT_TRUE(canvas.marked().empty());
}

TEST(PublicApi, ListsAFamilysKernels) {
  EXPECT_THAT(kernel_names("disc"), ElementsAre("reference", "scanline", "simd", "tiles", "auto"));
  EXPECT_THAT(error_of([] { kernel_names("disk"); }), HasSubstr("did you mean disc?"));
}

template <FamilyMember P>
void expect_refused(const P& good, const P& bad, const std::string& fault) {
  std::vector batch(3000, good);
  batch[1234] = batch[2900] = bad;
  for (const Variant& variant : all_variants(family_of<P>())) {
    TestCanvas canvas({40, 40});
    EXPECT_THAT(error_of([&] { variant.draw(canvas.view(), batch); }),
                HasSubstr("at index 1234: " + fault))
        << variant;
    EXPECT_TRUE(canvas.marked().empty()) << variant;
  }
}

TEST(Limits, LeaveTheCanvasUntouchedAndNameTheFirstFault) {
  const Line line = {{0, 0}, {9, 9}};
  expect_refused(line, {{0, 0}, {max_coordinate + 1, 0}}, "to.x is 1073741825");
  expect_refused(line, {{0, INT_MIN}, {0, INT_MAX}}, "from.y is -2147483648");
  expect_refused(Circle{{5, 5}, 3}, {{5, 5}, -1}, "radius is -1");
  expect_refused(Disc{{5, 5}, 3}, {{5, 5}, max_radius + 1}, "radius is 524289");

  const std::vector<Point> good = {{0, 0}, {9, 0}, {0, 9}};
  const std::vector<Point> far = {{0, 0}, {9, 0}, {0, -max_coordinate - 1}};
  const std::vector<std::uint32_t> too_many = {2, 2};
  expect_refused(Polygon{good}, {far}, "points[2].y is -1073741825");
  expect_refused(Polygon{good}, {.points = good, .ring_sizes = too_many}, "ring_sizes add up to 4");
}

TEST(Registry, GivesEveryFamilyItsStandardKernels) {
  for (const Family* family : families()) {
    EXPECT_EQ(find_kernel(*family, "reference").technique, Technique::reference);
    // A seed fill has no `tiles`, so its `auto` heeds no thread count.
    EXPECT_EQ(find_kernel(*family, "auto").technique,
              family->reads_canvas ? Technique::simd : Technique::automatic);
    EXPECT_EQ(family->kernels.back().name, "auto");
    EXPECT_EQ(find_kernel(*family, family->textbook_kernel).technique, Technique::scalar);
    for (const Kernel& kernel : family->kernels) {
      EXPECT_EQ(kernel.bound != nullptr, kernel.promise == Promise::near) << kernel.name;
    }
  }
}

}  // namespace
}  // namespace rasterbench::kernels::testing
