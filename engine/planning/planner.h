#pragma once

#include "model/evaluation.h"
#include "solver/options.h"
#include "travel/road_facts.h"
#include "travel/surroundings.h"

#include <functional>
#include <memory>
#include <stop_token>

namespace tourwright {

class DayTravel;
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

    /// Validates the problem and works out its travel. That takes a good part of a second, and minutes if a
    /// large extract is new. Throws an InputError, a FileError such as MissingExtract, ConsentNeeded, a
    /// ServiceError, or Cancelled.
    Planner(Problem problem, Surroundings surroundings, const std::stop_token& stop = {});
    explicit Planner(Problem problem, const std::stop_token& stop = {});

    /// The same, in the surroundings of `earlier`, and with as much of its travel as still holds.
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

    /// The course of each leg of a scheduled tour, from each stop to the next. It may load an extract or ask
    /// a server, and throws as the constructor does. Where an extract is missing, it is knownLinesOf().
    std::vector<LegLine> linesOf(const Tour& tour, const std::stop_token& stop = {}) const;
    /// The same from the known answers alone, and else straight. It is quick, and does not fail.
    std::vector<LegLine> knownLinesOf(const Tour& tour) const;

    const std::vector<OffRoadPlace>& offRoadPlaces() const;
    /// Each OsmTravel::file that is gone. The known answers stood in for it.
    const std::vector<std::string>& missingExtracts() const;

private:
    std::shared_ptr<const DayTravel> travel_;
    std::shared_ptr<const Instance> instance_;
};

} // namespace tourwright
