#include "datasets/workloads/catalogue.hpp"
#include "harness/execution/verification/canvas.hpp"
#include "reports/results/results_file.hpp"
#include "tests/harness/program.hpp"

namespace rasterbench::harness {
namespace {

using InputsTest = ProgramTest;

TEST_F(InputsTest, AMapGivesAFillAndAnOutlineWorkloadFittedToEachCanvas) {
  write("box.geojson", R"({"type": "Polygon", "coordinates": [[[0,0], [1,0], [1,1], [0,1]]]})");
  const Outcome outcome = program(
      "run --input box.geojson --canvas 11x11 --canvas 40x21 --kernel line/simd "
      "--kernel polygon/simd --pixel-format gray8 --repetitions 1 --out out");
  ASSERT_EQ(outcome.status, 0) << outcome.errors;
  std::vector<std::string> rows;
  for (const Row& row : reports::read_results(folder / "out").rows) {
    rows.push_back(row.family + " " + std::to_string(row.pixels));
  }
  EXPECT_THAT(rows,
              testing::UnorderedElementsAre("line 44", "polygon 100", "line 84", "polygon 400"));
}

TEST_F(InputsTest, StandardInputTakesEveryFormat) {
  const auto exported = [this](std::string_view text) {
    write("in", text);
    const Outcome outcome = shell("cat in | \"$rasterbench\" export --input - --canvas 3x3");
    return outcome.output + outcome.errors;
  };
  EXPECT_EQ(exported("Circle (1, 2) 1"), "canvas 3 3\ncolor 255\ncircle 1 2 1\n");
  EXPECT_EQ(exported("r;cx;cy\n1;1,5;2"), "canvas 3 3\ncolor 255\ncircle 1 2 1\n");
  EXPECT_THAT(exported(R"({"type": "Point", "coordinates": [7, 8]})"), HasSubstr("line 1 1 1 1\n"));
  EXPECT_THAT(exported("point 1 1\npoint 1\n"), HasSubstr("<stdin>:2: too few values"));
}

TEST_F(InputsTest, AnExportedWorkloadDrawsTheSameBytes) {
  for (const datasets::CatalogueEntry& entry : datasets::catalogue()) {
    const datasets::Workload workload = make_workload(entry, {97, 61}, 5);
    const Canvas canvas(97, 61, PixelFormat::rgba32);
    for (const datasets::PrimitiveList& list : workload.backdrop) {
      draw_reference(canvas.view(), list.batch());
    }
    draw_reference(canvas.view(), workload.primitives.batch());
    write_picture(folder / "expected.pam", canvas.view(), reports::ImageFormat::pam);

    const Outcome outcome =
        program("export " + workload.name + " --canvas 97x61 --seed 5 -o a.scene && " +
                "\"$rasterbench\" draw a.scene -o a.pam --kernel " + std::string(entry.family) +
                "/reference && cmp a.pam expected.pam");
    EXPECT_EQ(outcome.status, 0) << entry.name << ": " << outcome.output << outcome.errors;
  }
}

TEST_F(InputsTest, BadInputLeavesNoFileAndClobbersNone) {
  write("bad.csv", "cx,cy,r\n1,2,3\n1,2\n");
  write("bad.json", "{\n\"type\": \"Point\",\n\"coordinates\": [1,");
  const std::vector<std::pair<std::string, std::string>> refusals = {
      {"draw bad.csv -o a.png", "bad.csv:3: "},
      {"draw bad.json -o a.png", "bad.json:3: "},
      {"draw - -o a.png", "<stdin>:1: the file is empty"},
      {"draw - -o a.png <.", "<stdin>: cannot read"},
      {"run --input bad.csv --out out", "bad.csv:3: "},
      {"export --input bad.json -o a.scene", "bad.json:3: "},
      {"export --input bad.csv -o ./bad.csv", "is the input too"},
      {"export", "name either a workload or an --input file"},
      {"export lines-65 -o a.scene", "lines-64"},
      {"export lines-512 >/dev/full", "No space left"},
  };
  for (const auto& [arguments, message] : refusals) {
    const Outcome outcome = program(arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_THAT(outcome.errors, HasSubstr(message));
    EXPECT_THAT(names_in_folder(), testing::UnorderedElementsAre("bad.csv", "bad.json"));
  }
}

}  // namespace
}  // namespace rasterbench::harness
