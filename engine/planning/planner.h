#pragma once

#include "model/evaluation.h"
#include "solver/options.h"

#include <functional>
#include <memory>
#include <stop_token>

namespace tourwright {

class Instance;
struct Solution;

/// A plan that beats all earlier ones of its run. Cheap to copy and to keep, on any thread.
class Improvement {
public:
    Improvement(std::shared_ptr<const Instance> instance, std::shared_ptr<const Solution> solution,
                const Score& score);

    const Score& score() const { return score_; }

    /// Schedules the plan, which takes milliseconds: call it only for those that are shown.
    Evaluation evaluate() const;

private:
    std::shared_ptr<const Instance> instance_;
    std::shared_ptr<const Solution> solution_;
    Score score_;
};

/// The engine as the window and the command line see it: an immutable snapshot of one problem, ready
/// to plan. Cheap to copy, and safe to use from several threads.
class Planner {
public:
    /// Called on a solver thread, never twice at once.
    using OnImprovement = std::function<void(const Improvement&)>;

    /// Validates the problem and works out its travel, which can take a good part of a second.
    /// Throws an InputError, or Cancelled.
    explicit Planner(Problem problem, const std::stop_token& stop = {});

    /// The same, but takes over the travel of `earlier` if the locations and travel settings are equal.
    Planner(Problem problem, const Planner& earlier, const std::stop_token& stop = {});

    const Problem& problem() const;
    /// For the layers above this one that score tours themselves.
    const Instance& instance() const { return *instance_; }

    /// Schedules and scores the plan's sequences as they are. Orders on no tour come out as unassigned,
    /// each with its reason. Throws an InputError if the plan does not fit the problem.
    Evaluation evaluate(const Plan& plan) const;

    /// Searches from `start`, which may be empty, within its locks, and returns the best plan found.
    /// Returns within 100 ms of a stop request. The exact search also says what it has proved.
    Evaluation solve(const Plan& start, const SolveOptions& options, const std::stop_token& stop = {},
                     const OnImprovement& onImprovement = {}) const;

private:
    std::shared_ptr<const Instance> instance_;
};

} // namespace tourwright
