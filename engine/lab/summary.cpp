#include "lab/summary.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace tourwright::lab {
namespace {

double differenceOf(Score one, Score other) {
    // In whole thousandths, so that equal differences tie.
    const double cost = std::round((one.cost - other.cost) * thousand);
    one.cost = other.cost = 0;
    one.tieBreaker = other.tieBreaker = 0;
    constexpr double beyondCost = std::numeric_limits<double>::infinity();
    return one == other ? cost : one < other ? -beyondCost : beyondCost;
}

Comparison compare(const CaseResults& results, std::size_t first, std::size_t second, double alpha) {
    const std::vector<Run>& others = results.series[second].runs;
    std::vector<double> differences;
    for (const Run& run : results.series[first].runs) {
        if (const auto other = std::ranges::find(others, run.seed, &Run::seed); other != others.end()) {
            differences.push_back(differenceOf(run.score(), other->score()));
        }
    }
    Comparison comparison{first, second, signedRankTest(std::move(differences))};
    if (comparison.test.p < alpha) {
        comparison.better = comparison.test.positiveRanks < comparison.test.negativeRanks ? first : second;
    }
    return comparison;
}

} // namespace

Summary summarise(const Series& series) {
    std::vector<double> costs;
    std::vector<double> times;
    for (const Run& run : series.runs) {
        costs.push_back(run.score().cost);
        times.push_back(run.trace.back().seconds);
    }
    return {.runs = series.runs.size(),
            .meetingAllWindows =
                static_cast<std::size_t>(std::ranges::count_if(series.runs, &Run::meetsAllWindows)),
            .cost = spreadOf(costs),
            .box = boxOf(costs),
            .secondsToResult = spreadOf(times)};
}

double horizonOf(const CaseResults& results) {
    double horizon = 0;
    for (const Series& series : results.series) {
        for (const Run& run : series.runs) {
            horizon = std::max(horizon, run.trace.back().seconds);
        }
    }
    return horizon;
}

std::vector<CurvePoint> curveOf(const Series& series, double horizon, int steps) {
    std::vector<CurvePoint> curve;
    for (int step = 1; step <= steps && !series.runs.empty(); ++step) {
        const double seconds = std::lerp(0.0, horizon, static_cast<double>(step) / steps);
        std::vector<double> costs;
        for (const Run& run : series.runs) {
            const auto later = std::ranges::upper_bound(run.trace, seconds, {}, &Sample::seconds);
            if (later != run.trace.begin()) {
                costs.push_back(later[-1].score.cost);
            }
        }
        if (costs.size() == series.runs.size()) {
            curve.push_back({seconds, spreadOf(costs)});
        }
    }
    return curve;
}

std::vector<Comparison> compareAll(const CaseResults& results, double alpha) {
    std::vector<Comparison> comparisons;
    for (std::size_t first = 0; first < results.series.size(); ++first) {
        for (std::size_t second = first + 1; second < results.series.size(); ++second) {
            comparisons.push_back(compare(results, first, second, alpha));
        }
    }
    return comparisons;
}

} // namespace tourwright::lab
