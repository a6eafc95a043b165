#include "reports/results/dates.hpp"

#include <gtest/gtest.h>

namespace rasterbench::reports {
namespace {

// The moments are from `date -u +%s -d`.
TEST(Dates, AreReadAsPeopleAndGitWriteThem) {
  EXPECT_EQ(parse_date("2026-03-04"), 1772582400);
  for (const char* text : {"2026-03-04T09:30Z", "2026-03-04 09:30:00", "2026-03-04T09:30:00.25Z",
                           "2026-03-04T10:30:00+01:00", "2026-03-03 23:00:00 -1030"}) {
    EXPECT_EQ(parse_date(text), 1772616600) << text;
  }
  EXPECT_EQ(format_date(1772616600), "2026-03-04T09:30:00Z");
}

TEST(Dates, ThatAreAmbiguousOrImpossibleAreRefused) {
  for (const char* text : {"", "04/03/2026", "2026-3-4", "2026-02-29", "2026-00-01", "2026-03-04T",
                           "2026-03-04T24:00", "2026-03-04T09:30 CET", "2026-03-04x"}) {
    EXPECT_FALSE(parse_date(text)) << text;
  }
}

}  // namespace
}  // namespace rasterbench::reports
