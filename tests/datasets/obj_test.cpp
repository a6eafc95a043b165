#include <gmock/gmock.h>

#include <set>
#include <string>
#include <utility>
#include <vector>

#include "datasets/mesh/edges.hpp"
#include "datasets/workloads/random.hpp"
#include "tests/datasets/inputs.hpp"

namespace rasterbench::datasets {
namespace {

using testing::ElementsAre;
using testing::StartsWith;

// On the 11 by 11 canvas of `reading_of`, (x, y) is the pixel (x, 10 - y).
const std::string square_corners = "v 0 0 7\nv 10 0 -7\nv 10 10 0\nv 0 10 99\n";

TEST(Obj, GivesEachEdgeOnceInTheFilesOrderHoweverItIsSaved) {
  for (const std::string& text : std::vector<std::string>{
           square_corners + "f 1 2 3\nf 1 3 4\n",
           square_corners + "f -4 -3 -2\nv 500 500 0\nf -5 -3 -2\n",
           square_corners + "vt 0 1\nvn 0 0 1\nf 1/1 2/1 3/1\nf 1//1 3/1/1 4//\n",
           square_corners + "l 1 2 3 1\nl 3 4 1 2\n",
           square_corners + "f 1 2 2 \\\n  3 # one\nF\t3 4\nl 4 1 \\",
           "f 1 2 3\nf 1 3 4\n" + square_corners,
           "```obj\nmtllib a.mtl\no caf\xE9\n" + square_corners +
               "g a b\nusemtl x\ns off\nf 1 2 3\nf 1 3 4\n```",
           "# x,y,z\r\nv -1e-1 0 0 1\r\nv +.1 0,0\r\nv 0,1 0.2 0 1 0 0\r\nv \u22120.1 .2 0\r\n" +
               std::string("f 1 2 3\r\nf 1 3 4"),
       }) {
    for (const char* name : {"<stdin>", "a.OBJ"}) {
      EXPECT_EQ(reading_of(text, name),
                "color 255\nline 0 10 10 10\nline 10 10 10 0\nline 10 0 0 10\nline 10 0 0 0\n"
                "line 0 0 0 10\n")
          << text;
    }
    EXPECT_THAT(warnings_of(text), testing::IsEmpty()) << text;
  }
  EXPECT_EQ(reading_with({.color = gray(9)}, square_corners + "p 1 3 1\n"),
            "color 9\nline 0 10 0 10\nline 10 0 10 0\n");
}

TEST(Obj, NamesTheLineAndTheCause) {
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"f 1 2 5\nf 1 2 9\n", "5: vertex index 5 is past the last vertex: there are 4"},
           {"f 1 2 5\nf 1 2 9\nv 1 1 1\n", "6: vertex index 9 is past the last vertex"},
           {"f 1 2 4294967297\n", "5: vertex index 4294967297 is past the last vertex"},
           {"\nf 1 2 \\\n-5/1\n", "6: vertex index -5/1 is before the first vertex: there are 4"},
           {"f 0 1 2\n", "5: '0' is not a vertex index"},
           {"f 1 2.5 3\n", "5: '2.5' is not a vertex index"},
           {"l 1 /2\n", "5: '/2' is not a vertex index"},
           {"f 1\n", "5: a face has too few vertices"},
           {"l\n", "5: a polyline has too few vertices"},
           {"v 1\n", "5: too few values"},
           {"v 1 1e999 0\n", "5: coordinate '1e999' is not a finite number"},
           {"v one 2 3\n", "5: coordinate 'one' is not a finite number"},
           {"", "1: there is no face or polyline"},
       }) {
    EXPECT_THAT(reading_of(square_corners + text), StartsWith("in:" + message));
  }
}

TEST(Obj, WarnsOfWhatItSkipsAndOfAFarVertex) {
  EXPECT_THAT(warnings_of(square_corners + "v nan 0 0\nf 1 2 5\ncurv 0 1 1 2\n"),
              ElementsAre("Warning: in:5: skipped 2 edges to a vertex with missing coordinates; "
                          "this is the first.",
                          "Warning: in:7: skipped 1 statement of a kind that is not read, such as "
                          "'curv'."));
  EXPECT_THAT(warnings_of(square_corners + "v 0 -9999 0\nf 1 2 3 4 5\n"),
              ElementsAre(StartsWith("Warning: in:5: the position (0, -9999) lies far")));
}

TEST(MeshEdges, AreThoseThatASetKeeps) {
  Random random(1);
  Sketch sketch{.vertices = std::vector<Position>(40)};
  std::set<std::set<std::uint32_t>> seen;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> expected;
  for (int i = 0; i < 2000; ++i) {
    const auto from = static_cast<std::uint32_t>(random.between(0, 39));
    const auto to = static_cast<std::uint32_t>(random.between(0, 39));
    sketch.edges.push_back({from, to});
    if (seen.insert({from, to}).second) expected.emplace_back(from, to);
  }
  remove_repeated_edges(sketch);
  std::vector<std::pair<std::uint32_t, std::uint32_t>> kept;
  kept.reserve(sketch.edges.size());
  for (const Sketch::Edge& edge : sketch.edges) kept.emplace_back(edge.from, edge.to);
  EXPECT_EQ(kept, expected);
}

}  // namespace
}  // namespace rasterbench::datasets
