#include "solver/genetic/population.h"

#include <cmath>

namespace tourwright::genetic {

std::size_t populationSize(const ProblemSize& size, const Parameters& parameters) {
    if (parameters.population > 0) {
        return static_cast<std::size_t>(parameters.population);
    }
    const auto vehicles = static_cast<double>(size.vehicles);
    // Square roots are exact everywhere, and std::pow is not.
    const double formula = 0.1 * static_cast<double>(size.orders) +
                           vehicles * std::sqrt(std::sqrt(vehicles)) +
                           static_cast<double>(size.shipments + 2 * size.stopsWithOptions);
    return static_cast<std::size_t>(std::max<long>(parameters.leastPopulation, std::lround(formula)));
}

std::size_t select(Selection selection, std::size_t count, int tournament, Random& random) {
    std::size_t rank = random.below(count);
    if (selection == Selection::Ranked) {
        // The lower of two draws, one of them from a range that is one longer, falls linearly with the rank.
        rank = std::min(rank, random.below(count + 1));
    }
    for (int rival = 1; selection == Selection::Tournament && rival < tournament; ++rival) {
        rank = std::min(rank, random.below(count));
    }
    return rank;
}

std::pair<std::size_t, std::size_t> selectParents(std::size_t count, int tournament, Random& random) {
    constexpr std::array selections{Selection::Uniform, Selection::Ranked, Selection::Tournament};
    const Selection selection = random.pick(selections);
    const std::size_t first = select(selection, count, tournament, random);
    return {first, select(selection, count, tournament, random)};
}

} // namespace tourwright::genetic
