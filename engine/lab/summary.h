#pragma once

#include "lab/experiment.h"
#include "lab/statistics.h"

// What the paper's evaluation says of a set of runs. Costs are the score's S2.

namespace tourwright::lab {

struct Summary {
    std::size_t runs = 0;
    std::size_t meetingAllWindows = 0;
    Spread cost;
    Box box;
    /// Until a run had its final plan.
    Spread secondsToResult;
};

Summary summarise(const Series& series);

struct CurvePoint {
    double seconds = 0;
    Spread cost;
};

/// Until the last run of the case had its final plan.
double horizonOf(const CaseResults& results);

/// The cost of the runs' best plans at `steps` even steps up to `horizon`. The curve begins once every run
/// has a plan.
std::vector<CurvePoint> curveOf(const Series& series, double horizon, int steps = 40);

/// Two of a case's series, by their positions.
struct Comparison {
    std::size_t first = 0;
    std::size_t second = 0;
    SignedRankTest test;
    /// Set if the difference is significant.
    std::optional<std::size_t> better;
};

/// Tests each two series on the runs with the same seed. A difference on a level above the cost, such as a
/// missed window, counts as larger than any difference in cost.
std::vector<Comparison> compareAll(const CaseResults& results, double alpha);

} // namespace tourwright::lab
