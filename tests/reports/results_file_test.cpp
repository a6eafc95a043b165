#include "reports/results/results_file.hpp"

#include <limits>

#include "tests/reports/fixtures.hpp"

namespace rasterbench::reports {
namespace {

using testing::HasSubstr;
using ResultsFile = FolderTest;

const char* const schema_1_file = RASTERBENCH_TEST_DATA "/results-schema-1.json";

Results one_row_of(Row row) { return {.contexts = {Context{}}, .rows = {std::move(row)}}; }

std::string refusal_of(const std::string& json) {
  return error_of([&] { parse_results(json, "old.json"); });
}

std::string refusal_after_edit(const std::string& from, const std::string& to) {
  std::string json = contents_of(schema_1_file);
  return refusal_of(json.replace(json.find(from), from.size(), to));
}

TEST_F(ResultsFile, ReadsSchemaOneAndIgnoresUnknownKeys) {
  const Results expected{.partial = true,
                         .contexts = {{"Example CPU", "GCC 12.2.0", "Release", "0123abc",
                                       "2026-01-02T03:04:05Z", "rasterbench run"}},
                         .rows = {{.family = "line",
                                   .kernel = "simd",
                                   .workload = "lines-64",
                                   .workload_hash = "feed",
                                   .canvas = {640, 480},
                                   .seed = 7,
                                   .params = {{"length", 64.0}},
                                   .pixel_format = "gray8",
                                   .isa = "avx2",
                                   .threads = 2,
                                   .primitives = 300,
                                   .pixels = 19500,
                                   .check = {.status = Status::exact},
                                   .seconds = {0.25, 0.5}}}};
  EXPECT_EQ(read_results(schema_1_file), expected);
}

TEST_F(ResultsFile, EveryFieldSurvivesAndAFolderStandsForItsFile) {
  Row peer = timed_row("</script>\"\\\n\xc3\xa9", {0.1, 1.0 / 3, 1e-9});
  peer.role = Role::peer;
  peer.promise = "own-rule";
  peer.description = "A library";
  peer.version = "4.6";
  peer.textbook = true;
  peer.ranked = false;
  peer.context = 1;
  peer.seed = std::numeric_limits<std::uint64_t>::max();
  peer.params = {{"canvas", "256x256"}, {"length", 64.0}, {"slope", -0.125}};
  Row failed = timed_row("broken", {});
  failed.check = {Status::failed, 3, "three pixels", "line 0 0 3 1", "difference.png", Loss::hung};
  peer.rounds = {0, 3, 6};
  peer.counts = {std::numeric_limits<std::uint64_t>::max(), 2, 3, 4};
  peer.functions = {{"draw<int>", {5, 6, 7, 8}}};
  peer.callgrind_file = "callgrind.out.a";
  peer.measured = {{"cycles", 9}};
  failed.uncounted = "no reason";
  Results results{true, {{}, {"a", "b", "c", "d", "e", "f", "g", "h", 2}}, {peer, failed}};
  results.contexts[1].commit_date = "i";
  results.contexts[1].simulator = {"j", "k", "l", "m"};
  results.contexts[1].unmeasured = "n";
  results.contexts[1].conditions = {"0-3", "performance", false, 0.0, 1.5};
  results.contexts[1].controls = steady_controls();

  write_results(folder / "results.json", results);
  EXPECT_EQ(read_results(folder), results);
  EXPECT_THAT(contents_of(folder / "results.json"), HasSubstr(R"("length":64,)"));
  EXPECT_EQ(parse_results(to_json({}), "empty"), Results{});
}

TEST_F(ResultsFile, StaysUtf8AndKeepsANameThatIsNot) {
  const std::string json = to_json(one_row_of(timed_row("caf\xe9.csv", {1})));
  EXPECT_THAT(json, HasSubstr("\"caf\xef\xbf\xbd.csv\""));
  EXPECT_EQ(parse_results(json, "latin").rows.at(0).kernel, "caf\xe9.csv");
}

TEST_F(ResultsFile, KeepsTheOldFileRatherThanStoreAnImpossibleTime) {
  std::ofstream(folder / "results.json") << "old";
  for (const double seconds : {0.0, -1.0, std::numeric_limits<double>::quiet_NaN()}) {
    const Results results = one_row_of(timed_row("simd", {seconds}));
    EXPECT_THAT(error_of([&] { write_results(folder / "results.json", results); }),
                HasSubstr("results[0].seconds[0] must be a number above zero"));
  }
  EXPECT_EQ(contents_of(folder / "results.json"), "old");
}

TEST_F(ResultsFile, RefusesALaterSchemaByNumber) {
  EXPECT_EQ(refusal_of(R"({"schema": 2})"),
            "old.json: schema 2 is from a later rasterbench; this one reads up to schema 1");
}

TEST_F(ResultsFile, RecognisesACutAtEveryByte) {
  const std::string json = contents_of(schema_1_file);
  for (std::size_t size = 1; size <= json.rfind('}'); ++size) {
    ASSERT_THAT(refusal_of(json.substr(0, size)), HasSubstr("truncated")) << size;
  }
  EXPECT_EQ(refusal_of(" \n"), "old.json: the file is empty");
}

TEST_F(ResultsFile, RefusesForeignFiles) {
  const std::string deep = std::string(50'000, '[') + std::string(50'000, ']');
  for (const char* text : {"<html>", "\x89PNG", "[1]", "1e999", R"({"benchmarks": []})",
                           R"({"schema": 1, "claims": []})", deep.c_str()}) {
    EXPECT_THAT(refusal_of(text), HasSubstr("old.json: not a rasterbench results file"));
  }
}

TEST_F(ResultsFile, NamesThePlaceOfAWrongValue) {
  const std::vector<std::vector<std::string>> edits{
      {R"("kernel")", R"("colonel")", "results[0].kernel is missing"},
      {"[640, 480]", "[640]", "results[0].canvas must be [width, height]"},
      {"480", "4294967297", "results[0].canvas[1] must be a whole number"},
      {"19500", "-1", "results[0].pixels must be a whole number"},
      {"300", "2.5", "results[0].primitives must be a whole number"},
      {R"("threads": 2)", R"("threads": 0)", "results[0].threads must be a whole number from 1"},
      {R"("context": 0)", R"("context": 1)", "results[0].context must be an index into contexts"},
      {"builtin", "judge", "results[0].role must be one of builtin, peer, plugin, limit"},
      {"exact", "failed", "results[0].seconds must be empty in a failed row"},
      {"[0.25, 0.5]", R"([1, 1], "rounds": [0])", "results[0].rounds must be as long as"},
      {"[0.25, 0.5]", R"([1, 1], "rounds": [2, 2])", "results[0].rounds[1] must be greater"},
      {R"("Release")", R"("", "controls": {"memory": [0]})",
       "contexts[0].controls.memory[0] must be a number above zero"},
      {R"("Release")", "3", "contexts[0].build_type must be a string"}};
  for (const auto& edit : edits) {
    EXPECT_THAT(refusal_after_edit(edit[0], edit[1]), HasSubstr(edit[2]));
  }
}

}  // namespace
}  // namespace rasterbench::reports
