#include "lab/statistics.h"

#include <gtest/gtest.h>

#include <cmath>

// The exact p-values come from listing all 2^n assignments of signs, in fractions.

namespace tourwright::lab {
namespace {

TEST(Statistics, DeviationIsThatOfASample) {
    const Spread spread = spreadOf(std::vector{2.0, 4.0, 4.0, 4.0, 5.0, 5.0, 7.0, 9.0});
    EXPECT_DOUBLE_EQ(spread.mean, 5);
    EXPECT_DOUBLE_EQ(spread.deviation, std::sqrt(32.0 / 7));
    EXPECT_EQ(spreadOf(std::vector{3.0}).deviation, 0);
}

TEST(Statistics, ABoxLeavesOutliersBeyondItsWhiskers) {
    const Box box = boxOf({30, 1, 2, 3, 4, 5, 6, 7});
    EXPECT_EQ(std::tie(box.lowWhisker, box.lowerQuartile, box.median, box.upperQuartile, box.highWhisker),
              std::tuple(1, 2.75, 4.5, 6.25, 7));
    EXPECT_EQ(box.outliers, std::vector{30.0});
    EXPECT_EQ(boxOf({8}).highWhisker, 8);
}

TEST(Wilcoxon, IsExactOnDarwinsMaize) {
    const SignedRankTest test = signedRankTest({6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75});
    EXPECT_EQ(std::pair(test.positiveRanks, test.negativeRanks), std::pair(96.0, 24.0));
    EXPECT_DOUBLE_EQ(test.p, 169.0 / 4096);
}

TEST(Wilcoxon, DropsZerosAndSharesRanksAmongTies) {
    const SignedRankTest few = signedRankTest({15, -7, 5, 20, 0, -9, 17, -12, 5, -10});
    EXPECT_EQ(few.pairs, 9U);
    EXPECT_DOUBLE_EQ(few.p, 81.0 / 128);
    const SignedRankTest many = signedRankTest({1, 1, 1, -1, 2, 2, -2, 3, 0, 0, 4, 4});
    EXPECT_EQ(many.positiveRanks, 46.5);
    EXPECT_DOUBLE_EQ(many.p, 31.0 / 512);
}

TEST(Wilcoxon, HasItsLimitsAtNoAndAtEveryDifference) {
    EXPECT_EQ(signedRankTest({}).p, 1);
    EXPECT_EQ(signedRankTest({0, 0}).p, 1);
    EXPECT_EQ(signedRankTest({3, -3}).p, 1);
    EXPECT_DOUBLE_EQ(signedRankTest(std::vector(30, -2.0)).p, std::ldexp(1, -29));
}

TEST(Wilcoxon, TakesTheNormalCurveForManyPairs) {
    std::vector<double> differences(120);
    for (int pair = 0; pair < 120; ++pair) {
        const bool negative = (pair % 3 == 0 && pair % 10 < 9) || pair % 7 == 0;
        differences[pair] = (pair % 10 + 1) * (negative ? -1 : 1);
    }
    // By the textbook's variance, n(n + 1)(2n + 1)/24 less the sum of (t³ - t)/48.
    const SignedRankTest test = signedRankTest(differences);
    EXPECT_EQ(test.positiveRanks, 4428);
    EXPECT_NEAR(test.p, 0.0365179100223435, 1e-12);
}

} // namespace
} // namespace tourwright::lab
