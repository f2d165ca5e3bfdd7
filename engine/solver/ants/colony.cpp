#include "solver/ants/colony.h"

#include <cmath>
#include <numeric>

namespace tourwright::ants {

float closeness(Metres way, Metres shortest) {
    const double ratio = (shortest.real() + 1) / (way.real() + 1);
    return std::max(faintestTrail, static_cast<float>(ratio * ratio * ratio));
}

std::size_t pickByWeight(std::span<const double> weights, double least, Random& random) {
    const double floor = least * std::accumulate(weights.begin(), weights.end(), 0.0);
    const auto add = [floor](double sum, double weight) { return sum + std::max(weight, floor); };
    double left = random.fraction() * std::accumulate(weights.begin(), weights.end(), 0.0, add);
    for (std::size_t index = 0; index + 1 < weights.size(); ++index) {
        left -= std::max(weights[index], floor);
        if (left < 0) {
            return index;
        }
    }
    return weights.size() - 1;
}

PheromoneScale::Levels PheromoneScale::levelsOf(const Score& score) {
    return {score.goodsFaults.real(),
            static_cast<double>(score.routeFaults),
            score.timeFaults.real(),
            static_cast<double>(score.unassigned),
            score.missed.real(),
            score.cost,
            static_cast<double>(score.tieBreaker)};
}

void PheromoneScale::note(const Score& score) {
    const Levels levels = levelsOf(score);
    for (std::size_t level = 0; level < levels.size(); ++level) {
        best_[level] = worstScore_ ? std::min(best_[level], levels[level]) : levels[level];
        worst_[level] = worstScore_ ? std::max(worst_[level], levels[level]) : levels[level];
    }
    worstScore_ = std::max(worstScore_.value_or(score), score);
}

double PheromoneScale::amount(const Score& score) const {
    const Levels levels = levelsOf(score);
    double sum = 0;
    for (std::size_t level = 0; level < levels.size(); ++level) {
        if (const double range = worst_[level] - best_[level]; range > 0) {
            const double ratio = std::min(1.0, std::abs(worst_[level] - levels[level]) / range);
            sum += ratio * ratio * ratio / static_cast<double>(level + 1);
        }
    }
    return sum * (worstScore_ && score < *worstScore_ ? goodBase_ : badBase_);
}

} // namespace tourwright::ants
