#include "reports/statistics/statistics.hpp"

#include <gtest/gtest.h>

#include <numeric>
#include <stdexcept>
#include <vector>

namespace rasterbench::reports {
namespace {

/// count, count - 1, ... 1, so that each value is its own rank.
std::vector<double> ranks(std::size_t count) {
  std::vector<double> values(count);
  std::iota(values.rbegin(), values.rend(), 1.0);
  return values;
}

TEST(Statistics, MedianOfOddAndEvenCounts) {
  EXPECT_EQ(median(std::vector{7.0}), 7);
  EXPECT_EQ(median(std::vector{9.0, 1.0, 4.0}), 4);
  EXPECT_EQ(median(std::vector{100.0, 1.0, 4.0, 2.0}), 3);
}

TEST(Statistics, IntervalMatchesExactBinomialSums) {
  struct Case {
    std::size_t count;
    double low, high, confidence;
  };
  for (const Case& expected :
       {Case{1, 1, 1, 0}, Case{2, 1, 2, 0.5}, Case{5, 1, 5, 30.0 / 32}, Case{6, 1, 6, 62.0 / 64},
        Case{9, 2, 8, 492.0 / 512}, Case{20, 6, 15, 0.958611}, Case{100, 40, 61, 0.964800},
        Case{2000, 956, 1045, 0.953447}}) {
    const Estimate estimate = estimate_median(ranks(expected.count));
    EXPECT_EQ(estimate.low, expected.low) << expected.count;
    EXPECT_EQ(estimate.high, expected.high) << expected.count;
    EXPECT_NEAR(estimate.confidence, expected.confidence, 1e-6) << expected.count;
  }
}

TEST(Statistics, HigherConfidenceWidensTheInterval) {
  const Estimate estimate = estimate_median(ranks(20), 0.99);
  EXPECT_EQ(estimate.low, 4);
  EXPECT_EQ(estimate.high, 17);
}

TEST(Statistics, UnstableIsPastFivePercentOnEitherSide) {
  EXPECT_FALSE(is_unstable({.value = 100, .low = 95.1, .high = 104.9}));
  EXPECT_TRUE(is_unstable({.value = 100, .low = 94.9, .high = 100}));
  EXPECT_TRUE(is_unstable({.value = 100, .low = 100, .high = 105.1}));
}

TEST(Statistics, OneOutlierInNineIsStable) {
  EXPECT_FALSE(is_unstable(estimate_median(std::vector<double>{1, 1, 1, 1, 50, 1, 1, 1, 1})));
}

TEST(Statistics, TheQuietTimeIsTheBestOfAFewAndTheFifthPercentileOfMany) {
  EXPECT_EQ(quiet_time(ranks(1)), 1);
  EXPECT_EQ(quiet_time(ranks(20)), 1);
  EXPECT_EQ(quiet_time(ranks(21)), 2);
  EXPECT_EQ(quiet_time(ranks(1000)), 50);
}

TEST(Statistics, GeometricMeanDoesNotOverflow) {
  EXPECT_NEAR(geometric_mean(std::vector{1.0, 3.0, 9.0}), 3, 1e-12);
  EXPECT_NEAR(geometric_mean(std::vector{1e200, 1e200, 1e200}) / 1e200, 1, 1e-12);
}

TEST(Statistics, RefusesNoSamples) {
  EXPECT_THROW(median({}), std::invalid_argument);
  EXPECT_THROW(geometric_mean({}), std::invalid_argument);
}

}  // namespace
}  // namespace rasterbench::reports
