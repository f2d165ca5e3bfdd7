#include "lab/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tourwright::lab {
namespace {

double quantileOf(std::span<const double> sorted, double share) {
    const double position = share * static_cast<double>(sorted.size() - 1);
    const auto below = static_cast<std::size_t>(position);
    return std::lerp(sorted[below], sorted[std::min(below + 1, sorted.size() - 1)],
                     position - static_cast<double>(below));
}

/// Twice the rank of each size, which is whole even where ties share a mean rank.
std::vector<std::size_t> doubledRanks(std::span<const double> bySize) {
    std::vector<std::size_t> ranks;
    while (ranks.size() < bySize.size()) {
        const std::size_t first = ranks.size();
        std::size_t last = first;
        while (last < bySize.size() && std::abs(bySize[last]) == std::abs(bySize[first])) {
            ++last;
        }
        ranks.resize(last, first + 1 + last);
    }
    return ranks;
}

/// The chance that the ranks which get a plus sign by the toss of a coin add up to at most `sum`.
double exactTail(std::span<const std::size_t> ranks, std::size_t sum) {
    std::vector<double> chances(sum + 1, 0);
    chances.front() = 1;
    for (const std::size_t rank : ranks) {
        for (std::size_t total = sum + 1; total-- > 0;) {
            chances[total] = (chances[total] + (total >= rank ? chances[total - rank] : 0)) / 2;
        }
    }
    return std::accumulate(chances.begin(), chances.end(), 0.0);
}

double normalTail(std::span<const std::size_t> ranks, std::size_t sum) {
    double mean = 0;
    double variance = 0;
    for (const std::size_t rank : ranks) {
        mean += static_cast<double>(rank) / 2;
        variance += static_cast<double>(rank * rank) / 4;
    }
    // Half a rank is one in doubled ranks.
    return std::erfc((mean - static_cast<double>(sum) - 1) / std::sqrt(2 * variance)) / 2;
}

} // namespace

Spread spreadOf(std::span<const double> values) {
    if (values.empty()) {
        return {};
    }
    const auto count = static_cast<double>(values.size());
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    const auto addSquare = [mean](double sum, double value) { return sum + (value - mean) * (value - mean); };
    const double squares = std::accumulate(values.begin(), values.end(), 0.0, addSquare);
    return {mean, values.size() > 1 ? std::sqrt(squares / (count - 1)) : 0};
}

Box boxOf(std::vector<double> values) {
    if (values.empty()) {
        return {};
    }
    std::ranges::sort(values);
    Box box{.lowerQuartile = quantileOf(values, 0.25),
            .median = quantileOf(values, 0.5),
            .upperQuartile = quantileOf(values, 0.75)};
    const double reach = 1.5 * (box.upperQuartile - box.lowerQuartile);
    box.lowWhisker = box.lowerQuartile;
    box.highWhisker = box.upperQuartile;
    for (const double value : values) {
        if (value < box.lowerQuartile - reach || value > box.upperQuartile + reach) {
            box.outliers.push_back(value);
        } else {
            box.lowWhisker = std::min(box.lowWhisker, value);
            box.highWhisker = std::max(box.highWhisker, value);
        }
    }
    return box;
}

SignedRankTest signedRankTest(std::vector<double> differences) {
    std::erase(differences, 0.0);
    if (differences.empty()) {
        return {};
    }
    std::ranges::sort(differences, {}, [](double difference) { return std::abs(difference); });
    const std::vector<std::size_t> ranks = doubledRanks(differences);
    std::size_t positive = 0;
    std::size_t negative = 0;
    for (std::size_t index = 0; index < ranks.size(); ++index) {
        (differences[index] > 0 ? positive : negative) += ranks[index];
    }
    const auto tail = ranks.size() <= mostExactPairs ? exactTail : normalTail;
    return {.pairs = ranks.size(),
            .positiveRanks = static_cast<double>(positive) / 2,
            .negativeRanks = static_cast<double>(negative) / 2,
            .p = std::min(1.0, 2 * tail(ranks, std::min(positive, negative)))};
}

} // namespace tourwright::lab
