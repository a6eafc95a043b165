#include <sys/mman.h>

#include <array>

#include "harness/execution/verification/difference.hpp"
#include "tests/harness/fixtures.hpp"

namespace rasterbench::harness {
namespace {

// Only the third line has a tie, at x = 11, and only the fourth and fifth cross.
constexpr std::string_view five_lines = R"(canvas 40 30
color 10
line 2 2 9 2
color 20
line 2 5 5 8
color 30
line 10 10 12 11
color 40
line 20 15 30 15
color 0
line 25 12 25 18
)";

/// Draws each line as `change` leaves it.
DrawFunction with_each_line(const std::function<void(Line&)>& change) {
  return [change](const DrawCall& task) {
    for (Line line : task.batch.as<Line>()) {
      change(line);
      draw_line(task.canvas, line);
    }
  };
}

DrawFunction shifted_down(int pixels, int only_from_x) {
  return with_each_line([=](Line& line) {
    if (line.from.x != only_from_x) return;
    line.from.y += pixels;
    line.to.y += pixels;
  });
}

/// Draws correctly, then lets `damage` loose if the batch holds the line that starts at x = 10.
DrawFunction with_damage(const std::function<void(const CanvasView&)>& damage) {
  return [damage](const DrawCall& task) {
    for (const Line& line : task.batch.as<Line>()) {
      draw_line(task.canvas, line);
      if (line.from.x == 10) damage(task.canvas);
    }
  };
}

void draw_last_first(const DrawCall& task) {
  for (std::size_t i = task.batch.size(); i-- > 0;) {
    draw_reference(task.canvas, task.batch.slice(i, 1));
  }
}

class Verification : public FolderTest, public testing::WithParamInterface<PixelFormat> {
 protected:
  Row judge(Promise promise, const DrawFunction& function, std::string_view scene = five_lines) {
    LoadedImplementation implementation = line_implementation(promise, function);
    implementation.has_own_surface = has_own_surface;
    OutputFolder pictures(folder);
    return verified_rows(implementation, scene, GetParam(), &pictures).at(0);
  }

  void expect_failure(const Row& row, std::string_view primitive, const std::string& cause) {
    EXPECT_EQ(row.check.status, Status::failed);
    EXPECT_EQ(row.check.primitive, primitive);
    EXPECT_THAT(row.check.message, HasSubstr(cause));
    EXPECT_THAT(contents_of(folder / row.check.picture), testing::StartsWith("\x89PNG"));
  }

  bool has_own_surface = false;
};

TEST_P(Verification, PassesARightKernel) {
  const Row row = judge(Promise::exact, draw_correctly);
  EXPECT_EQ(row.check,
            (reports::Check{.status = Status::exact, .picture_hash = row.check.picture_hash}));
  EXPECT_EQ(row.pixels, 8 + 4 + 3 + 11 + 7);
  EXPECT_THAT(names_in_folder(), testing::IsEmpty());
}

// Stored results hold these hashes. The values are Python's zlib.crc32 of the six pixels.
TEST_P(Verification, HashesThePicturesBytes) {
  const Row row = judge(Promise::own_rule, draw_correctly, "canvas 3 2\ncolor 9\nline 1 0 2 0");
  EXPECT_EQ(row.check.picture_hash, GetParam() == PixelFormat::gray8 ? "c1da8c58" : "5d36fefd");
}

TEST_P(Verification, CatchesAFlippedTie) {
  const Row row =
      judge(Promise::exact, with_each_line([](Line& line) { std::swap(line.from, line.to); }));
  expect_failure(row, "line 10 10 12 11", "(11, 10)");
  EXPECT_EQ(row.check.wrong_pixels, 2);
}

TEST_P(Verification, NamesAPixelOfThePrimitiveThatItNames) {
  // The topmost wrong pixel is the second line's, and the first line goes wrong before it.
  const char* const scene = "canvas 40 40\nline 30 30 35 30\nline 2 2 9 2";
  const Row row = judge(Promise::exact, with_each_line([](Line& line) { --line.to.x; }), scene);
  expect_failure(row, "line 30 30 35 30", "(35, 30)");

  // As a vector loop may, it spoils the first line only once there are two.
  const auto spoils_first = [](const DrawCall& task) {
    for (Line line : task.batch.as<Line>()) {
      if (task.batch.size() > 1 && line.from.x == 30) --line.to.x;
      draw_line(task.canvas, line);
    }
  };
  expect_failure(judge(Promise::exact, spoils_first, scene), "line 30 30 35 30", "(35, 30)");
}

TEST_P(Verification, CatchesAMissingEndPoint) {
  const Row row = judge(Promise::exact, with_each_line([](Line& line) {
                          if (line.from.y == line.to.y) --line.to.x;
                        }));
  expect_failure(row, "line 2 2 9 2", "(9, 2)");
  EXPECT_EQ(row.check.wrong_pixels, 2);
}

TEST_P(Verification, CatchesASwappedOrder) {
  for (const Promise promise : {Promise::exact, Promise::near}) {
    const Row row = judge(promise, draw_last_first);
    expect_failure(row, "line 25 12 25 18", "(25, 15)");
    EXPECT_EQ(row.check.wrong_pixels, 1);
  }
}

TEST_P(Verification, CatchesAWriteIntoThePaddingWhateverThePromise) {
  const DrawFunction overrun = with_damage([](const CanvasView& canvas) {
    if (std::cmp_greater(canvas.stride(), row_bytes(canvas))) canvas.row(3)[row_bytes(canvas)] = 0;
  });
  for (const Promise promise : {Promise::exact, Promise::near, Promise::own_rule, Promise::none}) {
    expect_failure(judge(promise, overrun), "line 10 10 12 11", "outside the canvas, at (40, 3)");
  }
}

TEST_P(Verification, PlacesAWriteOutsideAtTheNamedPrimitivesOwnPixel) {
  const DrawFunction strays = [](const DrawCall& task) {
    draw_correctly(task);
    for (const Line& line : task.batch.as<Line>()) {
      if (line.from.x >= 10) *task.canvas.row(line.from.x == 10 ? 30 : -1) = 0;
    }
  };
  expect_failure(judge(Promise::exact, strays), "line 10 10 12 11", "at (0, 30)");
}

TEST_P(Verification, CatchesAWriteAboveOrBelowTheCanvas) {
  for (const int y : {-1, 30}) {
    const Row row =
        judge(Promise::exact, with_damage([y](const CanvasView& canvas) { *canvas.row(y) = 0; }));
    expect_failure(row, "line 10 10 12 11", "at (0, " + std::to_string(y) + ")");
  }
}

TEST_P(Verification, CatchesAFaultThatOnlyPackedRowsShow) {
  const Row row = judge(Promise::exact, with_damage([](const CanvasView& canvas) {
                          if (std::cmp_equal(canvas.stride(), row_bytes(canvas)))
                            *canvas.row(7) = 1;
                        }));
  expect_failure(row, "line 10 10 12 11", "(0, 7)");
}

TEST_P(Verification, PassesANearKernelAtItsBound) {
  const Row row = judge(Promise::near, shifted_down(1, 20));
  EXPECT_EQ(row.check.status, Status::near);
  EXPECT_EQ(row.check.wrong_pixels, 20);  // Eleven pixels left and eleven set; two are covered.
}

TEST_P(Verification, CatchesANearKernelPastItsBound) {
  expect_failure(judge(Promise::near, shifted_down(2, 20)), "line 20 15 30 15", "bound of 1");
}

TEST_P(Verification, CatchesANearKernelThatStopsShort) {
  const Row row = judge(Promise::near, with_each_line([](Line& line) {
                          if (line.from.x == 25) line.to.y -= 2;
                        }));
  expect_failure(row, "line 25 12 25 18", "set nothing within its bound of 1");
}

TEST_P(Verification, CatchesANearKernelsStrayPixelEvenUnderALaterLine) {
  for (const Point stray : {Point{22, 15}, Point{38, 28}}) {
    const Row row = judge(Promise::near, with_damage([stray](const CanvasView& canvas) {
                            draw_line(canvas, {stray, stray, gray(30)});
                          }));
    expect_failure(row, "line 10 10 12 11", "set (" + std::to_string(stray.x));
  }
}

TEST_P(Verification, CatchesANearKernelsWrongColour) {
  const Row row = judge(Promise::near, with_each_line([](Line& line) { line.color = gray(10); }));
  expect_failure(row, "line 2 5 5 8", "wrong colour");
}

TEST_P(Verification, HoldsANearKernelOnItsOwnSurfaceToTheSameBound) {
  has_own_surface = true;
  EXPECT_EQ(judge(Promise::near, shifted_down(1, 20)).check.status, Status::near);
  expect_failure(judge(Promise::near, shifted_down(2, 20)), "line 20 15 30 15", "bound of 1");
  expect_failure(judge(Promise::near, draw_last_first), "line 25 12 25 18", "(25, 15)");
  for (const Point stray : {Point{22, 15}, Point{38, 28}}) {
    const Row row = judge(Promise::near, with_damage([stray](const CanvasView& canvas) {
                            draw_line(canvas, {stray, stray, gray(30)});
                          }));
    expect_failure(row, "line 10 10 12 11", "set (" + std::to_string(stray.x));
  }
}

TEST_P(Verification, CountsPixelsJustOffTheCanvasAsNeighbours) {
  EXPECT_EQ(judge(Promise::near, shifted_down(1, 0), "canvas 9 9\nline 0 8 8 8").check.status,
            Status::near);
  EXPECT_EQ(judge(Promise::near, shifted_down(1, 0), "canvas 9 9\nline 0 -1 8 -1").check.status,
            Status::near);
  EXPECT_EQ(judge(Promise::near, shifted_down(2, 0), "canvas 9 9\nline 0 -2 8 -2").check.status,
            Status::failed);
}

TEST_P(Verification, RanksAnotherRuleButNotAnotherShape) {
  const Row moved = judge(Promise::own_rule, shifted_down(1, 20));
  EXPECT_EQ(moved.check.status, Status::differs);
  EXPECT_TRUE(moved.ranked);
  const Row blank = judge(Promise::own_rule, [](const DrawCall&) {});
  EXPECT_EQ(blank.check.status, Status::differs);
  EXPECT_FALSE(blank.ranked);
}

TEST_P(Verification, LeavesOutAnImplementationThatDeclinesTheBatch) {
  LoadedImplementation implementation = line_implementation(Promise::exact, draw_correctly);
  implementation.prepare = [](const DrawCall&) { return nullptr; };
  EXPECT_THAT(verified_rows(implementation, five_lines, GetParam(), nullptr), testing::IsEmpty());
}

INSTANTIATE_TEST_SUITE_P(Formats, Verification, testing::ValuesIn(kernels::pixel_formats),
                         [](const auto& test) {
                           return std::string(kernels::name_of(test.param));
                         });

TEST(PictureOfDifference, TellsMissingFromWrongPixels) {
  std::array<std::uint8_t, 4> blank = {0, 0, 0, 0};
  std::array<std::uint8_t, 4> expected = {0, 9, 9, 0};
  std::array<std::uint8_t, 4> drawn = {0, 9, 0, 9};
  const auto view = [](auto& row) { return CanvasView(row.data(), 4, 1, PixelFormat::gray8); };
  const Canvas picture = picture_of_difference(view(blank), view(expected), view(drawn));
  std::array<Color, 4> colors;
  std::memcpy(colors.data(), picture.view().row(0), sizeof(colors));
  EXPECT_THAT(colors,
              ElementsAre(gray(0), gray(64), Color{0, 220, 255, 255}, Color{255, 40, 40, 255}));
}

TEST(CrashDeathTest, NamesTheKernel) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  const LoadedImplementation implementation =
      line_implementation(Promise::exact, [](const DrawCall&) {
        void* page = mmap(nullptr, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        *static_cast<volatile char*>(page) = 1;
      });
  EXPECT_DEATH(verified_rows(implementation, five_lines, PixelFormat::gray8),
               "crashed while verifying line/on-trial");
}

}  // namespace
}  // namespace rasterbench::harness
