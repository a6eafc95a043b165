#include <array>

#include "harness/execution/verification/verifier.hpp"
#include "tests/harness/fixtures.hpp"

// A family that the harness has never heard of, and that reads the canvas as a seed fill does.
namespace rasterbench::harness {
namespace {

/// Colours the zeros at the start of the top row of a gray8 canvas.
struct Sweep {
  Color color;
};

const kernels::Family& family_of(std::type_identity<Sweep> /*tag*/);

int leading_zeros(const CanvasView& canvas) {
  int count = 0;
  while (count < canvas.width() && canvas.row(0)[count] == 0) ++count;
  return count;
}

void draw_sweeps(const CanvasView& canvas, const kernels::Batch& batch,
                 const kernels::Execution& /*execution*/) {
  for (const Sweep& sweep : batch.as<Sweep>()) {
    std::fill_n(canvas.row(0), leading_zeros(canvas), gray_level(sweep.color));
  }
}

const kernels::Family& family_of(std::type_identity<Sweep> /*tag*/) {
  static const std::array table = {kernels::Kernel{.name = "reference",
                                                   .technique = kernels::Technique::reference,
                                                   .description = "",
                                                   .draw = draw_sweeps}};
  static const kernels::Family family{
      .name = "sweep",
      .textbook_kernel = "",
      .reads_canvas = true,
      .cover = [](const CanvasView& canvas, const kernels::Rect&, const kernels::Batch&,
                  const kernels::SpanVisitor& visit) { visit(0, 0, leading_zeros(canvas)); },
      .kernels = table};
  return family;
}

TEST(FamilyThatReadsTheCanvas, IsCountedInOrderAndStartsEveryPassAfresh) {
  const std::vector<Sweep> sweeps = {{gray(1)}, {gray(2)}};
  const Job job{kernels::Batch(std::span(sweeps)), 12, 2, PixelFormat::gray8};
  EXPECT_EQ(count_pixels(job), 12);  // The first sweep leaves nothing for the second.

  std::vector<int> zeros_found;
  LoadedImplementation implementation =
      line_implementation(Promise::exact, [&zeros_found](const DrawCall& task) {
        zeros_found.push_back(leading_zeros(task.canvas));
        draw_correctly(task);
      });
  const LoadedCase the_case{&implementation};
  EXPECT_EQ(Verifier(job, 12).check(the_case).value().status, Status::exact);
  Canvas canvas = job.make_canvas();
  Pass pass(job, canvas, 12, the_case);
  measure(pass, {});
  EXPECT_GT(zeros_found.size(), 5);
  EXPECT_THAT(zeros_found, testing::Each(12));
}

}  // namespace
}  // namespace rasterbench::harness
