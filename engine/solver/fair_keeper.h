#pragma once

#include "solver/best_keeper.h"

namespace tourwright {

/// Takes over from a BestKeeper that has found the cheapest plan. Of the plans that are as good but for a
/// cost within the problem's allowance, it has that keeper hold the one with the most even working times.
class FairKeeper {
public:
    /// Each percent of cost must lower the standard deviation of the working times by this percentage of
    /// their mean. Otherwise the whole allowance would always be spent, if only for a minute.
    static constexpr double leastGain = 0.3;

    /// Of the tours that are not wholly frozen.
    struct WorkingTimes {
        Seconds mean;
        Seconds spread;
        double deviation = 0;
    };

    struct Verdict {
        Score score;
        WorkingTimes times;
    };

    FairKeeper(const Instance& instance, BestKeeper& best);

    Verdict offer(const Solution& solution);

    const Verdict& cheapest() const { return cheapest_; }
    /// What the cost may come to.
    Cost ceiling() const;
    Fairness outcome() const;

private:
    Verdict judge(const Solution& solution);
    bool isAllowed(const Verdict& verdict) const;
    std::pair<double, Score> rankOf(const Verdict& verdict) const;

    const Instance& instance_;
    BestKeeper& best_;
    SolutionScorer scorer_;
    TourScorer tourScorer_;
    Verdict cheapest_;
    Verdict kept_;
};

} // namespace tourwright
