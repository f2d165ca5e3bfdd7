#pragma once

#include "solver/search/rounds.h"

namespace tourwright::search {

/// Plays rounds under a falling temperature, and offers what they find to the run's keeper.
class Cooling {
public:
    Cooling(const SolverRun& run, const SearchSpace& space, Rounds& rounds);

    /// The chains vie with each other. The temperature is in costs of a leg, and `until` is a progress.
    void together(double firstTemperature, double until);
    /// Each chain goes its own way.
    void apart(double firstTemperature, double until);
    void play(const Climate& climate);

    /// What a second of lateness counts as while it is hot.
    Cost mildLatenessPrice() const;

private:
    Climate climateAt(double done, double firstTemperature, Cost legCost) const;
    void catchUp(double done);

    const SolverRun& run_;
    const SearchSpace& space_;
    Rounds& rounds_;
    Cost secondCost_;
};

} // namespace tourwright::search
