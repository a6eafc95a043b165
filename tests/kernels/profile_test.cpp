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
  return parse_profile("rasterbench-profile 2\n" + entries + "\nend\n", "p", built_in_costs());
}

std::string profile_fault(const std::string& text) {
  return error_of([&] { parse_profile(text, "p", built_in_costs()); });
}

TEST(Profile, ReplacesTheCostsThatItGivesAndKeepsTheOthers) {
  const Costs costs =
      profile_of("cpu  My  CPU # a remark\r\nfork 12.5\n\tloop circle masks-avx2 1 2 9e-1");
  EXPECT_EQ(costs.cpu, "My CPU");
  EXPECT_EQ(costs.machine.fork, 12.5F);
  EXPECT_EQ(costs.machine.bin, built_in_costs().machine.bin);
  const std::size_t circle = index_of(family_of<Circle>());
  const LoopCosts& masks = costs.families[circle][slot_of(Loop::masks, Isa::avx2)];
  EXPECT_EQ(masks.step, 2);
  EXPECT_EQ(masks.line, 0.9F);
  const std::size_t simd = slot_of(Loop::simd, Isa::avx2);
  EXPECT_EQ(costs.families[circle][simd].part, built_in_costs().families[circle][simd].part);
}

TEST(Profile, OfVersionOneGivesTheCostsThatAreStillUsed) {
  const std::string text = read_profile_text(RASTERBENCH_TEST_DATA "/released/built_in.profile");
  const Costs costs = parse_profile(text, "p", built_in_costs());
  EXPECT_EQ(costs.profile_version, 1);
  EXPECT_EQ(costs.machine.fork, 2315);
  EXPECT_EQ(costs.machine.scan, built_in_costs().machine.scan);
  // Its lines have 0.777, 0 and 0.571 for gray8, and 1.64, 0.562 and 0 for rgba32.
  const std::size_t line = index_of(family_of<Line>());
  const LoopCosts& simd = costs.families[line][slot_of(Loop::simd, Isa::avx2)];
  EXPECT_NEAR(simd.part, 1.2085, 1e-4);
  EXPECT_NEAR(simd.step, 0.281, 1e-4);
  EXPECT_NEAR(simd.line, 0.2855, 1e-4);
  const std::size_t masks = slot_of(Loop::masks, Isa::avx2);
  EXPECT_EQ(costs.families[line][masks].part, built_in_costs().families[line][masks].part);
}

TEST(Profile, ReadsWhatItWrites) {
  const std::string text = format_profile(profile_of("fork 123456\nscan 0.000123"));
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
           {"rasterbench-profile 3", "p:1: this rasterbench reads only versions 1 and 2"},
           {"rasterbench-profile 2\nloop line gray8 avx2 1 2 3",
            "p:2: a loop needs a family, a name and 3"},
           {"rasterbench-profile 2\nloop line avx2 1 2 x", "p:2: line is 'x'"},
           {"rasterbench-profile 2\nloop line mask-avx2 1 2 3", "p:2: unknown loop 'mask-avx2'"},
           {"rasterbench-profile 2\nloop arc neon 1 2 3\nloop arc neon 1 2 3",
            "p:3: loop arc neon is given twice"},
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
    for (const Isa isa : {Isa::baseline, Isa::sse4_2, Isa::avx2, Isa::avx512, Isa::neon}) {
      for (const Loop loop : family->planning->loops(PixelFormat::gray8, isa)) {
        const std::size_t slot = slot_of(loop, isa);
        EXPECT_GT(total({1, 1, 1}, built_in_costs().families[index_of(*family)][slot]), 0)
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
