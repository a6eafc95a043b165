#include "datasets/workloads/catalogue.hpp"
#include "harness/execution/verification/verifier.hpp"
#include "tests/harness/fixtures.hpp"

namespace rasterbench::harness {
namespace {

/// A crowded picture of antialiased lines, as the workloads are.
class BlendingFamily : public testing::TestWithParam<PixelFormat> {
 protected:
  /// The verdict on an implementation that draws what `change` makes of the lines.
  Verdict judge(Promise promise, const std::function<void(std::vector<AaLine>&)>& change) const {
    const LoadedImplementation implementation =
        line_implementation(promise, [&change](const DrawCall& task) {
          std::vector lines(task.batch.as<AaLine>().begin(), task.batch.as<AaLine>().end());
          change(lines);
          draw_reference(task.canvas, kernels::Batch(std::span(std::as_const(lines))));
        });
    const Job job{workload_.primitives.batch(), 400, 300, GetParam()};
    return Verifier(job, count_pixels(job)).check({&implementation}).value();
  }

  [[nodiscard]] bool is_ranked(const std::function<void(AaLine&)>& change) const {
    const Verdict verdict = judge(Promise::own_rule, [&change](std::vector<AaLine>& lines) {
      std::ranges::for_each(lines, change);
    });
    EXPECT_EQ(verdict.status, Status::differs);
    return !verdict.another_shape;
  }

 private:
  datasets::Workload workload_ =
      datasets::make_workload(datasets::find_workload("aa-lines-64"), {400, 300});
};

TEST_P(BlendingFamily, FailsAKernelThatBlendsTwiceOrOutOfOrder) {
  EXPECT_EQ(judge(Promise::exact, [](auto&) {}).status, Status::exact);
  EXPECT_EQ(judge(Promise::exact, [](auto& lines) { lines.push_back(lines.back()); }).status,
            Status::failed);
  EXPECT_EQ(judge(Promise::exact, [](auto& lines) { std::ranges::reverse(lines); }).status,
            Status::failed);
}

TEST_P(BlendingFamily, NeverExcusesAWrongWeightAsNear) {
  EXPECT_EQ(judge(Promise::near, [](auto& lines) { lines.push_back(lines.back()); }).status,
            Status::failed);
}

TEST_P(BlendingFamily, RanksOtherWeightsAndSmallShifts) {
  EXPECT_TRUE(is_ranked([](AaLine& line) { ++line.from.y; }));
  EXPECT_TRUE(is_ranked([](AaLine& line) { line.color.g = line.color.g / 8 * 7; }));
}

TEST_P(BlendingFamily, DoesNotRankOtherLinesThatCrowdTheCanvasAlike) {
  EXPECT_FALSE(is_ranked([](AaLine& line) { std::swap(line.from.x, line.to.x); }));
  EXPECT_FALSE(is_ranked([](AaLine& line) { line.to = line.from; }));
  EXPECT_FALSE(is_ranked([](AaLine& line) { line.color = {20, 20, 20, 20}; }));
}

TEST_P(BlendingFamily, DoesNotRankAnImplementationThatStopsEarly) {
  const auto keep_few = [](auto& lines) { lines.resize(std::min<std::size_t>(lines.size(), 100)); };
  EXPECT_TRUE(judge(Promise::own_rule, keep_few).another_shape);
}

INSTANTIATE_TEST_SUITE_P(Formats, BlendingFamily, testing::ValuesIn(kernels::pixel_formats),
                         [](const auto& test) {
                           return std::string(kernels::name_of(test.param));
                         });

}  // namespace
}  // namespace rasterbench::harness
