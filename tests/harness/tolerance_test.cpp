#include <array>

#include "harness/execution/verification/verifier.hpp"
#include "tests/harness/fixtures.hpp"

namespace rasterbench::harness {
namespace {

// The second runs along y = 5 from x = 2 out to 20, and back to 12.
constexpr std::array two_curves = {Bezier::cubic({2, 20}, {9, 9}, {20, 40}, {50, 15}, gray(50)),
                                   Bezier::quadratic({2, 5}, {32, 5}, {12, 5}, gray(90))};

/// A picture for the second curve, whose middle row is y = 5 and whose first column is x = 2.
using Sketch = std::array<std::string_view, 3>;

class ToleranceRule : public testing::TestWithParam<PixelFormat> {
 protected:
  static Verdict verdict_on(const Sketch& sketch) {
    const LoadedImplementation implementation =
        line_implementation(Promise::near, [&sketch](const DrawCall& task) {
          for (std::size_t i = 0; i < task.batch.size(); ++i) {
            const Bezier& curve = task.batch.as<Bezier>()[i];
            if (curve.degree == 3) {
              draw_reference(task.canvas, task.batch.slice(i, 1));
            } else {
              draw_sketch(task.canvas, sketch, curve.color);
            }
          }
        });
    const Job job{kernels::Batch(std::span<const Bezier>(two_curves)), 40, 30, GetParam()};
    return Verifier(job, count_pixels(job)).check({&implementation}).value();
  }

  static void expect_fault(const Sketch& sketch, const std::string& cause) {
    const Verdict verdict = verdict_on(sketch);
    EXPECT_EQ(verdict.status, Status::failed);
    EXPECT_EQ(verdict.primitive, 1U);
    EXPECT_THAT(verdict.message, HasSubstr(cause));
  }

 private:
  static void draw_sketch(const CanvasView& canvas, const Sketch& sketch, Color color) {
    for (std::size_t row = 0; row < sketch.size(); ++row) {
      for (std::size_t column = 0; column < sketch.at(row).size(); ++column) {
        const Point at = {2 + static_cast<int>(column), 4 + static_cast<int>(row)};
        if (sketch.at(row)[column] == '#') draw_line(canvas, {at, at, color});
      }
    }
  }
};

TEST_P(ToleranceRule, PassesAnyPictureThatMeetsIt) {
  EXPECT_EQ(verdict_on({"", "###################", ""}).status, Status::exact);
  EXPECT_EQ(verdict_on({"...#", "###.##############", ""}).status, Status::near);
}

// Each of these pictures is within a pixel of the reference's, both ways.
TEST_P(ToleranceRule, FailsEachPartOfTheRule) {
  expect_fault({"", "#####.#############", ""}, "not 8-connected");
  expect_fault({"", ".##################", ""}, "left out the curve's end (2, 5)");
  expect_fault({"..........#", "##########.########", ""}, "left out the curve's end (12, 5)");
  expect_fault({"...................#", "###################", ""},
               "set (21, 4), more than 1 from the curve");
  expect_fault({"...##", "###..##############", ""}, "set nothing within 1 of the curve");
}

TEST_P(ToleranceRule, FailsALostOvershootAndAFarPixel) {
  expect_fault({"", "###########", ""}, "set nothing within 1 of the curve");
  expect_fault({"", "###################........#", ""}, "set (29, 5), far past");
}

/// A family whose reference draws nothing, which breaks its own rule at the second primitive.
struct Misfit {
  Color color;
};

const kernels::Family& family_of(std::type_identity<Misfit> /*tag*/) {
  static const std::array table = {kernels::Kernel{
      .name = "reference",
      .technique = kernels::Technique::reference,
      .description = "",
      .draw = [](const CanvasView&, const kernels::Batch&, const kernels::Execution&) {}}};
  static const kernels::Tolerance tolerance{.judge = [](const kernels::Batch& primitive,
                                                        const kernels::Rect&,
                                                        std::span<const Point> pixels) {
    return std::string(primitive.color(0) == gray(2) && pixels.empty() ? "set nothing" : "");
  }};
  static const kernels::Family family{
      .name = "misfit",
      .textbook_kernel = "",
      .cover = [](const CanvasView&, const kernels::Rect&, const kernels::Batch&,
                  const kernels::SpanVisitor&) {},
      .tolerance = &tolerance,
      .kernels = table};
  return family;
}

TEST(ToleranceOfAnyFamily, FailsAKernelThatMatchesAWrongReference) {
  const std::vector<Misfit> misfits = {{gray(1)}, {gray(2)}};
  const Job job{kernels::Batch(std::span(misfits)), 4, 4};
  const LoadedImplementation implementation = line_implementation(Promise::exact, draw_correctly);
  const Verdict verdict = Verifier(job, 0).check({&implementation}).value();
  EXPECT_EQ(verdict.status, Status::failed);
  EXPECT_EQ(verdict.primitive, 1U);
  EXPECT_EQ(verdict.message, "the reference set nothing");
}

INSTANTIATE_TEST_SUITE_P(Formats, ToleranceRule, testing::ValuesIn(kernels::pixel_formats),
                         [](const auto& test) {
                           return std::string(kernels::name_of(test.param));
                         });

}  // namespace
}  // namespace rasterbench::harness
