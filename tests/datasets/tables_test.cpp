// Tables as other programs write them: their names for columns, their gaps and their units.

#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "tests/datasets/inputs.hpp"

namespace rasterbench::datasets {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

TEST(TableHeader, MayNameASegmentsEndsInTheUsualWays) {
  for (const std::string header :
       {"Start X,Start Y,End X,End Y", "x_start,y_start,x_end,y_end", "fromX,fromY,toX,toY",
        "x.from,y.from,x.to,y.to", "x,y,xend,yend", "x,y,end-x,end-y", "x,y,x2,y2",
        "source_x (m),source_y (m),target_x (m),target_y (m)",
        "\"Start\nX\",\"Start\r\nY\",\"End X\n\n[m]\",\"End\nY\"",
        "Title, \"draft\n\"x0\",\"y0\",\"x1\",\"y1\n(m)\""}) {
    EXPECT_EQ(reading_of(header + "\n1,2,3,4\n"), "color 255\nline 1 2 3 4\n") << header;
  }
  EXPECT_THAT(reading_of("\"x\n(m)\",y\n1,2\n3,a\n"), StartsWith("in:4: y 'a' is not a number"));
}

TEST(TableHeader, GivesPointsOnlyIfItNamesNothingMore) {
  EXPECT_EQ(reading_of("x,y,z\n1,2,3\n"), "color 255\nline 1 2 1 2\n");
  EXPECT_EQ(reading_of("x,y,x.1,y.1\n1,2,3,4\n"), "color 255\nline 1 2 1 2\n");
  EXPECT_EQ(reading_of("# x,y\n1,2\n"), "color 255\nline 1 2 1 2\n");
  EXPECT_EQ(reading_of("x,y,r,g,b\n1,2,3,4,5\n"), "color 3 4 5\nline 1 2 1 2\n");
  EXPECT_EQ(reading_of("x,y,radius\n1,2,3\n"), "color 255\ncircle 1 2 3\n");
  EXPECT_EQ(reading_of("x,y,xend,yend,cx,cy,r\n9,9,9,9,1,2,3\n"), "color 255\ncircle 1 2 3\n");
  EXPECT_EQ(reading_of("Origin,x,y\nOffset,10,20\nx0,y0,x1,y1\n1,2,3,4\n"),
            "color 255\nline 1 2 3 4\n");
  EXPECT_EQ(reading_of("# name, x, y\n# 1,2,3,4\nx0,y0,x1,y1\n1,2,3,4\n"),
            "color 255\nline 1 2 3 4\n");
  EXPECT_EQ(reading_of("x,y\n1,2\n# x,y,r\n"), "color 255\nline 1 2 1 2\n");
  EXPECT_THAT(reading_of("x,y\n1,2\nx,y,r\n1,2,3\n"), StartsWith("in:3: the row has 3 cells"));
  EXPECT_EQ(reading_of("from,to,x0,y0,x1,y1\nx,y,1,2,3,4\n"), "color 255\nline 1 2 3 4\n");
  EXPECT_THAT(warnings_of("x,y,xend,yned\n1,2,3,4\n"),
              ElementsAre("Warning: in:1: the rows are read as points. Segments would need the "
                          "column yend too."));
}

TEST(TableHeader, IsRefusedWithTheColumnsThatNearlyMatch) {
  const std::string filler = "Side,Action,Half,First Frame,First Time [s],Last Frame,Type,Year,";
  for (const auto& [header, message] : std::vector<std::pair<std::string, std::string>>{
           {filler + "Start X,Start Y,End X,Last Y",
            "nearly match: 'Start X', 'Start Y', 'End X', 'Last Y'; it lacks endy"},
           {filler + "posX,pos_y", "posX,pos_y' is not a header"},
           {filler + "posX,pos_y", "nearly match: 'posX', 'pos_y'"},
           {"1,2", "the header is missing"},
           {"startx,starty,endx,endy,fromx,fromy,tox,toy", "ambiguous: it has both endy and toy"},
       }) {
    EXPECT_THAT(reading_of(header + "\n1,2\n"), HasSubstr(message));
  }
  for (const char* text : {"x y\n1 2\n", "\"x\" \"y\"\n\"1\" 1 2\n"})
    EXPECT_THAT(reading_of(text, "a.csv"), HasSubstr("and not with spaces"));
  EXPECT_THAT(reading_of("east;north\n1,5;2,5\n"), StartsWith("in:1: 'east;north' is not"));
  EXPECT_THAT(reading_of("x\ty\n1\t2\t3\n"), HasSubstr("row names"));
}

TEST(TableRows, WithMissingCoordinatesAreSkippedAndCounted) {
  for (const std::string cell :
       {"", "NA", "\"NA\"", "NaN", "nan", "<NA>", "None", "NULL", "#N/A", "#DIV/0!", "#NV", "#I/T",
        "Fehler:502", "-3.4028235e38", "1.79769313486232E+308"}) {
    std::string text = "x0,y0,x1,y1\n1,2,3,4\n";
    text.append(cell).append(",2,3,4\n,,,\n1,2,3,").append(cell).append("\n5,6,7,8\n,,,\n");
    EXPECT_EQ(reading_of(text), "color 255\nline 1 2 3 4\nline 5 6 7 8\n") << cell;
    for (const bool fit : {false, true}) {
      EXPECT_THAT(warnings_of(text, {.fit = fit}),
                  ElementsAre("Warning: in:3: skipped 3 rows with missing coordinates; this is "
                              "the first."));
    }
  }
  EXPECT_EQ(reading_of("cx,cy,r,color\n1,2,NA,red\n1,2,3,NA\n"), "color 255\ncircle 1 2 3\n");
  EXPECT_THAT(reading_of("x,y\nNA,1\n"), HasSubstr("every row has missing coordinates"));
  EXPECT_THAT(reading_of("x,y\n1,1\nNA,1O\n"), StartsWith("in:3: y '1O' is not a number"));
}

TEST(TableRows, OfPointsAreTotalsOnlyAtTheEnd) {
  EXPECT_EQ(reading_of("word,x,y\nsum,1,2\npart,3,4\n"), "color 255\nline 1 2 1 2\nline 3 4 3 4\n");
  EXPECT_THAT(reading_of("word,x,y\npart,3,4\nSum,3,4\n,,\n"), StartsWith("in:3: 'Sum' marks"));
}

TEST(JoinedPoints, BreakAtAMissingValueAndKeepALonePoint) {
  EXPECT_EQ(reading_with({.join = true},
                         "x,y,color\n0,0,1\n1,2,2\n\n3,1,3\n4,NA,4\n5,5,5\n,,\n6,6,6\n7,8,7\n"
                         "x,y,color\n9,9,9\n"),
            "color 1\nline 0 0 1 2\ncolor 2\nline 1 2 3 1\ncolor 5\nline 5 5 5 5\n"
            "color 6\nline 6 6 7 8\ncolor 9\nline 9 9 9 9\n");
  EXPECT_EQ(reading_with({.join = true}, "x\ty\n1\t2\n\t\n3\t4\n"),
            "color 255\nline 1 2 1 2\nline 3 4 3 4\n");
  EXPECT_EQ(reading_with({.join = true}, "x,y,x2,y2\n1,2,3,4\n"), "color 255\nline 1 2 3 4\n");
  EXPECT_EQ(reading_with({.join = true}, "x,y,r\n1,2,9\n3,4,9\n"), "color 255\nline 1 2 3 4\n");
  EXPECT_THAT(warnings_of("cx,cy,r\n1,2,3\n", {.join = true}),
              ElementsAre(HasSubstr("--join changes only a table of points")));
}

// The canvas is 11 by 11, so the data's longer side is 10 pixels.
TEST(FittedTable, IsCentredWithYUpAtOneScale) {
  EXPECT_EQ(reading_with({.fit = true}, "x0;y0;x1;y1\n0;0;0,001;0,0004\n"),
            "color 255\nline 0 7 10 3\n");
  EXPECT_EQ(reading_with({.fit = true, .join = true}, "x,y\n5e12,0\n7e12,1e13\n9e12,0\n"),
            "color 255\nline 3 10 5 0\nline 5 0 7 10\n");
  EXPECT_EQ(reading_with({.fit = true}, "cx,cy,r\n0.2,0,0.2\n0.7,0.1,0.3\n"),
            "color 255\ncircle 2 6 2\ncircle 7 5 3\n");
  EXPECT_EQ(reading_with({.fit = true}, "cx,cy,r\n1e308,0,1e308\n"), "color 255\ncircle 6 5 4\n");
  EXPECT_THAT(reading_with({.fit = true}, "cx,cy,r\n0,0,-0.1\n"), HasSubstr("r -0.1 is negative"));
  EXPECT_THAT(reading_with({.fit = true}, "x,y\n0,1e999\n"), HasSubstr("y 1e999 is too large"));
  EXPECT_THAT(reading_of("x,y\n5e12,0\n"), HasSubstr("--fit"));
}

TEST(FittedTable, NeedsNoFlagForDegrees) {
  EXPECT_EQ(reading_of("start_lat,start_lon,end_lat,end_lon\n40,-74,42,-79\n"),
            "color 255\nline 10 7 0 3\n");
  EXPECT_EQ(reading_of("Latitude,Longitude\n1,0\n0,1\n"),
            "color 255\nline 0 0 0 0\nline 10 10 10 10\n");
}

TEST(UnfittedTable, GetsAWarningOnlyIfItShrinks) {
  const std::string normal = "x,y\n-2.5,3.1\n2.9,-0.2\n";
  EXPECT_THAT(warnings_of(normal + "0.5,0.5\n"),
              ElementsAre(testing::AllOf(HasSubstr("to 6x5 pixels"), HasSubstr("--fit"))));
  EXPECT_THAT(warnings_of(normal, {.fit = true}), IsEmpty());
  EXPECT_THAT(warnings_of(normal + "0.5,0.5\n", {}, {8, 8}), IsEmpty());
  EXPECT_THAT(warnings_of("x,y\n0,0\n1,1\n"), ElementsAre(HasSubstr("--fit")));
  EXPECT_THAT(warnings_of("x0,y0,x1,y1\n2,3,8,5\n"), IsEmpty());
  EXPECT_THAT(warnings_of("cx,cy,r\n50.5,50,30\n"), IsEmpty());
}

// The values are those of the CSS specification's table.
TEST(ColorNames, AreCssOnesInTablesAndScenes) {
  EXPECT_EQ(reading_of("x,y,color\n0,0,aliceblue\n0,0,YellowGreen\n0,0,rebecca purple\n"
                       "0,0,slate_grey\n0,0,transparent\n"),
            "color 240 248 255\nline 0 0 0 0\ncolor 154 205 50\nline 0 0 0 0\n"
            "color 102 51 153\nline 0 0 0 0\ncolor 112 128 144\nline 0 0 0 0\n"
            "color 0 0 0 0\nline 0 0 0 0\n");
  EXPECT_EQ(reading_of("color Green # not lime\nboundary 1 1 4 gray\n"),
            "color 0 128 0\nboundary 1 1 4 128\n");
  EXPECT_THAT(reading_of("color navy 3\n"), StartsWith("in:1: 'navy 3' is not a CSS colour name"));
}

TEST(OneColor, TakesThePlaceOfATablesColumnAndAMapsOwn) {
  const ReadOptions options{.color = gray(7)};
  EXPECT_EQ(reading_with(options, "x,y,color\n1,2,E\n"), "color 7\nline 1 2 1 2\n");
  EXPECT_EQ(reading_with(options, R"({"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1]]]})"),
            "color 7\npolygon evenodd 0 10 10 10 10 0\n"
            "color 7\nline 0 10 10 10\nline 10 10 10 0\nline 10 0 0 10\n");
  EXPECT_THAT(warnings_of("point 1 1", {.fit = true, .color = gray(7)}),
              ElementsAre(HasSubstr("--fit does not change a scene"),
                          HasSubstr("--color does not change a scene")));
}

}  // namespace
}  // namespace rasterbench::datasets
