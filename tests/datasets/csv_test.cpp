#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "tests/datasets/inputs.hpp"

namespace rasterbench::datasets {
namespace {

TEST(Csv, GivesTheCleanFilesSegmentsHoweverItIsSaved) {
  for (const char* text : {
           "x0,y0,x1,y1\n1,-2,1234,4\n5,6,7,8\n",
           "X1,Y1,X2,Y2\r\n1.9,-1.5,1.234e3,4\r\n\r\n,,,\r\n5,6,7,8",
           "y_1 (px)\tX 1 [px]\ty0\tx0\n4\t1234\t-2\t1\n8\t7\t6\t5\n",
           "sep=:\nx0:y0:x1:y1\n1:-2:1234:4\n5:6:7:8\n",
           "sep=;\nx0;y0;x1;y1\n1,5;-1,25;1.234,5;4,125\n5;6;7;8\n",
           "x0;y0;x1;y1\n1,999;\u22122;1\u00a0234;4\n5;6;7;8\n",
           "x0;y0;x1;y1\n1.5;-1.001;1'234;4\n5;6;7;8\n",
           "x0,y0,x1,y1\n1.999,-2,\"1,234.00\",4\n5,6,7,8\n",
           "x0,y0,x1,y1\n\"1,5\",-2,1234,4\n5,6,7,8\n",
           "Line segments, \"draft\n\nExported,2024\nx0, y0, x1, y1,\n1, -2, 1234, 4,\n5,6,7,8,\n",
           "Columns, y0, x0, y1, x1\nx0,y0,x1,y1\n1,-2,1234,4\n5,6,7,8,\n",
           "[Draft] segments\nx0|y0|x1|y1\n1|-2|1234|4\n5|6|7|8\n",
           ",note,x0,y0,x1,y1\n0,\"a, \"\"b\"\"\n9,9\",\"1\",-2,1234,4\n# 1,5\" nail,5,6,7,8\n",
           "# x0,y0,x1,y1\n1,-2,1234,4\n# 9,9,9,9\n5,6,7,8\n",
           "x0,y0,x1,y1\n1,-2,1234,4\n\ufeffx0,y0,x1,y1\n5,6,7,8\n",
           "```csv\nx0,y0,x1,y1,color\n\uff11,-2,1234,4,\n5,6,7,8,255.0\n```\n",
           "x0,y0,x1,y1,note\n1,-2,1234,4,caf\xE9\n5,6,7,8,a\uff0cb\n",
       }) {
    for (const char* name : {"<stdin>", "a.CSV", "a.txt"}) {
      EXPECT_EQ(reading_of(text, name), "color 255\nline 1 -2 1234 4\nline 5 6 7 8\n") << text;
    }
  }
}

TEST(Csv, ReadsCirclesAndEveryFormOfColour) {
  EXPECT_EQ(reading_of("Colour;cx;cy;r\n7;1;2;3\n#ff8000;1;2;3\n#01020304;1;2;3\n#1aF;1;2;3\n"
                       "1 2 3;1;2;3\n4,5,6,7;1;2;3\nrgb(8, 9, 10);1;2;3\n20,00;1;2;3,9\n"),
            "color 7\ncircle 1 2 3\ncolor 255 128 0\ncircle 1 2 3\ncolor 1 2 3 4\ncircle 1 2 3\n"
            "color 17 170 255\ncircle 1 2 3\ncolor 1 2 3\ncircle 1 2 3\ncolor 4 5 6 7\n"
            "circle 1 2 3\ncolor 8 9 10\ncircle 1 2 3\ncolor 20\ncircle 1 2 3\n");
  EXPECT_EQ(reading_of("b,g,r,cx,cy,radius\n1,2,3,4,5,6\n"), "color 3 2 1\ncircle 4 5 6\n");
  EXPECT_EQ(reading_of("cx,cy,r,red,green,blue,alpha\n1,2,3,4,5,6,7\n"),
            "color 4 5 6 7\ncircle 1 2 3\n");
}

TEST(Csv, RefusesWhatIsWrongOrAmbiguous) {
  const std::string segments = "x0,y0,x1,y1\n1,2,3,4\n";
  const std::string circles = "cx,cy,r,color\n1,2,3,4\n";
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"1,2,3\n", "1: the header is missing"},
      {"1,2,3,4\n", "1: the header is missing"},
      {"1;2;3;4;5\n", "1: the header is missing"},
      {"a,1,2,3,4\nx0,y0,x1,y1\n1,2,3,4\n", "1: the header is missing"},
      {"Title\nx0,y0,x1,yl\n1,2,3,4\n", "2: 'x0,y0,x1,yl' is not a header"},
      {"x0,y0,x1,y1\n", "1: there is no row"},
      {"x0,y0,x1,y1,x2,y2\n", "1: the header is ambiguous: x2 is of a third point"},
      {"x1,y1,x2,y2,x3,y3\n", "1: the header is ambiguous: x3 is of a third point"},
      {"x0,y0,x1,y1,cx,cy,r\n", "1: the header is ambiguous: it names both"},
      {"cx,cy,r,CX\n", "1: the header is ambiguous: it has cx twice"},
      {"cx,cy,r,g,b\n", "1: the header is ambiguous: r may be the radius or red"},
      {"cx,cy,r,radius\n", "1: the header is ambiguous: it has both r and radius"},
      {"cx,cy,r,color,red,green,blue\n", "1: the header is ambiguous: it has two colours"},
      {segments + "1,2,3", "3: the row has 3 of the header's 4 columns: y1 is missing"},
      {segments + "1,5,2,3,4\n", "3: the row has 5 cells and the header has 4"},
      {circles + "1,5,2,3,\n", "3: the row has 5 cells and the first row has 4"},
      {segments + "#ff8000,2,3,4\n", "3: x0 '#ff8000' is not a number"},
      {segments + "1,2,Inf,4\n", "3: x1 'Inf' is not a number"},
      {segments + "1,2,3,12 34\n", "3: y1 '12 34' is not a number"},
      {segments + "1,2,3,1.2.3\n", "3: y1 '1.2.3' is not a number"},
      {segments + "1,2,3,2e9\n", "3: y1 2e9 is past the limits"},
      {segments + "1,2,3,\"4\n5,6,7,8\n", "3: a quote is not closed"},
      {segments + "1,2,3,\"4\"5\n", "3: y1 '\"4\"5' is not a number"},
      {segments + "1,2,\"3,\"4\"\n", "3: text follows a closing quote"},
      {segments + "1,2,3,\"4\n5,6,7,\"8\"\n", "3: text follows a closing quote"},
      {segments + "y0,x0,y1,x1\n", "3: x0 'y0' is not a number"},
      {segments + "1,2,3,\"1,234\"\n", "3: '1,234' is ambiguous"},
      {"x0;y0;x1;y1\n1.234;2;3;4\n", "2: '1.234' is ambiguous"},
      {"x0\ty0\tx1\ty1\n1.234\t2\t3\t4\n1,5\t2\t3\t4\n", "2: '1.234' is ambiguous"},
      {"x0;y0;x1;y1\n1.5;2;3;4\n1,234;2;3;4\n", "3: '1,234' is ambiguous"},
      {"name,cx,cy,r\n\"a\nb\",1,2,3\nTotal:,1,2,3\n", "4: 'Total:' marks a row of totals"},
      {circles + "1,2,-3,4\n", "3: r -3 is negative"},
      {circles + "1,2,3,redish\n", "3: the colour 'redish' is not"},
      {circles + "1,2,3,0.5\n", "3: the colour '0.5' is not"},
      {circles + "1,2,3,000080\n", "3: the colour '000080' is not"},
      {circles + "1,2,3,#12345\n", "3: the colour '#12345' is not"},
      {"cx,cy,radius,r,g,b\n1,2,3,4,,6\n", "2: g '' is not a whole number"},
      {segments + std::string(100'000, ','), "3: the row has more than 65536 cells"},
  };
  for (const auto& [text, message] : cases) {
    EXPECT_THAT(reading_of(text), testing::StartsWith("in:" + message)) << text.substr(0, 80);
  }
}

}  // namespace
}  // namespace rasterbench::datasets
