#pragma once

#include <span>
#include <vector>

namespace tourwright::lab {

struct Spread {
    double mean = 0;
    /// The sample standard deviation, and 0 for a single value.
    double deviation = 0;
};

/// Zeros for no values.
Spread spreadOf(std::span<const double> values);

/// Tukey's box plot. The quartiles are interpolated between the sorted values.
struct Box {
    /// The whiskers end at the furthest values within one and a half boxes of the box.
    double lowWhisker = 0;
    double lowerQuartile = 0;
    double median = 0;
    double upperQuartile = 0;
    double highWhisker = 0;
    std::vector<double> outliers;
};

/// Zeros for no values.
Box boxOf(std::vector<double> values);

struct SignedRankTest {
    /// The differences that are not zero. The others are dropped, as Wilcoxon does.
    std::size_t pairs = 0;
    /// The sums of the ranks of the positive and of the negative differences. Equal sizes share their mean
    /// rank.
    double positiveRanks = 0;
    double negativeRanks = 0;
    /// Two-sided.
    double p = 1;
};

/// Up to this many pairs the p-value is exact, also with ties.
inline constexpr std::size_t mostExactPairs = 100;

/// Wilcoxon's signed-rank test of whether paired differences centre on zero. Beyond `mostExactPairs` it uses
/// the normal approximation, corrected for ties and continuity.
SignedRankTest signedRankTest(std::vector<double> differences);

} // namespace tourwright::lab
