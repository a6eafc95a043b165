#include "rasterbench/profile.hpp"

#include <gmock/gmock.h>
#include <unistd.h>

#include <fstream>

#include "kernels/planner/plan.hpp"
#include "kernels/planner/profile_file.hpp"
#include "tests/kernels/shapes.hpp"

namespace rasterbench::kernels::testing {
namespace {

Costs profile_of(const std::string& entries) {
  return parse_profile("rasterbench-profile 1\n" + entries + "\nend\n", "p", built_in_costs());
}

std::string profile_fault(const std::string& text) {
  return error_of([&] { parse_profile(text, "p", built_in_costs()); });
}

TEST(Profile, ReplacesTheCostsThatItGivesAndKeepsTheOthers) {
  const Costs costs = profile_of(
      "cpu  My  CPU # a remark\r\nfork 12.5\n\tloop circle rgba32 avx2 1 2 3 4 5 6 7 8 9e-1");
  EXPECT_EQ(costs.cpu, "My CPU");
  EXPECT_EQ(costs.machine.fork, 12.5F);
  EXPECT_EQ(costs.machine.follow, built_in_costs().machine.follow);
  const std::size_t circle = index_of(family_of<Circle>());
  const std::size_t avx2 = slot_of(Loop::simd, Isa::avx2);
  EXPECT_EQ(costs.of(circle, PixelFormat::rgba32)[avx2].step, 3);
  EXPECT_EQ(costs.of(circle, PixelFormat::rgba32)[avx2].recut, 0.9F);
  EXPECT_EQ(costs.of(circle, PixelFormat::gray8)[avx2].part,
            built_in_costs().of(circle, PixelFormat::gray8)[avx2].part);
}

TEST(Profile, ReadsWhatItWrites) {
  const std::string text = format_profile(profile_of("fork 123456\nfollow 0.000123"));
  EXPECT_THAT(text, ::testing::ContainsRegex("\nfork +123456 +# ns"));
  Costs blank;
  blank.families.resize(families().size());
  EXPECT_EQ(format_profile(parse_profile(text, "p", blank)), text);
}

TEST(Profile, NamesTheLineAndTheCauseOfAFault) {
  const std::string head = "rasterbench-profile 1\n";
  const std::string loop = head + "\nloop ";
  for (const auto& [text, fault] : std::vector<std::pair<std::string, std::string>>{
           {"", "p: the file is empty"},
           {"{\"schema\": 1}", "p:1: this is not a profile"},
           {"\xFF\xFEr", "p: this is UTF-16"},
           {"rasterbench-profile 1\r\n\rfork x", "p:3: fork is 'x'"},
           {"rasterbench-profile 2", "p:1: this rasterbench reads only version 1"},
           {head + "fork 5", "p:2: the profile is cut short"},
           {head + "end\nfork 5", "p:3: there is more after 'end'"},
           {head + "frok 5", "p:2: unknown entry 'frok'; did you mean fork?"},
           {head + "fork", "p:2: fork needs one number"},
           {head + "fork 1\nfork 2", "p:3: fork is given twice"},
           {head + "fork -1", "p:2: fork is '-1', but must be a number from 0 to 1e9"},
           {head + "fork nan", "p:2: fork is 'nan'"},
           {head + "fork 1e99", "p:2: fork is '1e99'"},
           {head + "fork 1,5", "p:2: fork is '1,5'"},
           {head + "cpu \x1b[2J", "p:2: this line is not text"},
           {loop + "line gray8 scalar 1 2",
            "p:3: a loop needs a family, a pixel format, a name and 9"},
           {loop + "lime gray8 scalar 1 2 3 4 5 6 7 8 9", "p:3: unknown family 'lime'"},
           {loop + "line gray8 avx3 1 2 3 4 5 6 7 8 9", "p:3: unknown loop 'avx3'"},
           {loop + "line gray8 avx2 1 2 x 4 5 6 7 8 9", "p:3: step is 'x'"}}) {
    EXPECT_THAT(profile_fault(text), ::testing::StartsWith(fault));
  }
}

TEST(Profile, IsBuiltInForEveryLoopThatAPlanCanChoose) {
  for (const Family* family : families()) {
    if (family->planning == nullptr) continue;
    for (const PixelFormat format : pixel_formats) {
      const FamilyCosts& loops = built_in_costs().of(index_of(*family), format);
      const bool has_blocks = family->planning->has_blocks && format == PixelFormat::gray8;
      for (std::size_t slot = 0; slot < loop_slots - (has_blocks ? 0 : 1); ++slot) {
        EXPECT_GT(loops[slot].part + loops[slot].step + loops[slot].line, 0)
            << family->name << " " << slot_name(slot)
            << ": see \"The built-in costs\" in docs/library.md";
      }
    }
  }
}

TEST(Profile, LoadsInTheLibraryAndChangesNoPixel) {
  const std::string file = ::testing::TempDir() + "profile-" + std::to_string(getpid());
  EXPECT_THAT(error_of([&] { CostProfile{file}; }),
              ::testing::HasSubstr(file + ": cannot read the profile: No such file"));
  std::ofstream(file) << "rasterbench-profile 1\ncpu Abacus\nfork 0\nloop line gray8 scalar 0 0 0 "
                         "0 1e9 0 0 0 0\nend\n";
  const CostProfile profile(file);
  std::filesystem::remove(file);
  EXPECT_EQ(profile.cpu(), "Abacus");

  const Layout layout = {300, 200};
  const auto lines = ShapeMaker(1).batch<Line>(2000, layout, 50);
  TestCanvas canvas(layout);
  draw(canvas.view(), lines, {.profile = &profile});
  EXPECT_TRUE(canvas.matches(drawn_by_reference(TestCanvas(layout), lines)));
}

}  // namespace
}  // namespace rasterbench::kernels::testing
