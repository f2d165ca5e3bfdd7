#pragma once

#include "solver/random.h"
#include "solver/stages/tour_puzzle.h"

namespace tourwright::ants {

/// The stop-to-stop pheromones of one tour, with a row and a column for each option of each stop. The
/// diagonal is for the first stop.
class StopTrails {
public:
    /// The start values fall with the distance.
    explicit StopTrails(const stages::TourPuzzle& puzzle);

    /// One ant's way through all stops. It does not see a delivery before it has made the pickup.
    stages::Sequence walk(double leastProbability, Random& random);
    void lay(const stages::Sequence& sequence, double amount);
    void evaporate(double share);

    /// From a gene to itself is the pheromone for starting there.
    float between(const stages::Gene& from, const stages::Gene& to) const {
        return trails_[cell(nodeOf(from), nodeOf(to))];
    }

private:
    std::size_t nodeOf(const stages::Gene& gene) const;
    std::size_t cell(std::size_t from, std::size_t to) const { return from * nodes_.size() + to; }

    const stages::TourPuzzle& puzzle_;
    std::vector<stages::Gene> nodes_;
    std::vector<std::size_t> firstNode_;
    std::vector<float> trails_;
    std::vector<std::size_t> visible_;
    std::vector<double> weights_;
};

} // namespace tourwright::ants
