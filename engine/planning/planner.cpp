#include "planning/planner.h"

#include "model/validation.h"
#include "schedule/evaluate.h"
#include "schedule/plan_reader.h"
#include "schedule/reasons.h"
#include "solver/solver.h"
#include "travel/day_travel.h"

namespace tourwright {
namespace {

std::shared_ptr<const DayTravel> travelOf(const Problem& problem, Surroundings surroundings,
                                          const DayTravel* earlier, const std::stop_token& stop) {
    validate(problem);
    return std::make_shared<const DayTravel>(problem, std::move(surroundings), stop, earlier);
}

std::shared_ptr<const Instance> compile(Problem problem, const DayTravel& travel) {
    return std::make_shared<const Instance>(std::move(problem), travel.profileTables(),
                                            travel.vehicleTables());
}

Evaluation evaluateSolved(const Instance& instance, const Solution& solution) {
    return evaluate(instance, solution, IndexedVector<OrderIndex, bool>(instance.orders().size(), true));
}

} // namespace

Improvement::Improvement(std::shared_ptr<const Instance> instance, std::shared_ptr<const Solution> solution,
                         const Score& score)
    : instance_(std::move(instance)), solution_(std::move(solution)), score_(score) {}

Evaluation Improvement::evaluate() const {
    return evaluateSolved(*instance_, *solution_);
}

Planner::Planner(Problem problem, Surroundings surroundings, const std::stop_token& stop)
    : travel_(travelOf(problem, std::move(surroundings), nullptr, stop)),
      instance_(compile(std::move(problem), *travel_)) {}

Planner::Planner(Problem problem, const std::stop_token& stop)
    : Planner(std::move(problem), Surroundings(), stop) {}

Planner::Planner(Problem problem, const Planner& earlier, const std::stop_token& stop)
    : travel_(travelOf(problem, earlier.travel_->surroundings(), earlier.travel_.get(), stop)),
      instance_(compile(std::move(problem), *travel_)) {}

const Problem& Planner::problem() const {
    return instance_->problem();
}

Evaluation Planner::evaluate(const Plan& plan) const {
    validate(plan, problem());
    IndexedVector<OrderIndex, bool> searched(instance_->orders().size(), false);
    for (const UnassignedOrder& entry : plan.unassigned) {
        searched[instance_->indexOf(entry.order)] = entry.reason == noRoomReason;
    }
    return tourwright::evaluate(*instance_, solutionOf(*instance_, plan), searched);
}

Evaluation Planner::solve(const Plan& start, const SolveOptions& options, const std::stop_token& stop,
                          const OnImprovement& onImprovement) const {
    validate(start, problem());
    const auto report = [&](const std::shared_ptr<const Solution>& solution, const Score& score) {
        if (onImprovement) {
            onImprovement({instance_, solution, score});
        }
    };
    const Solved solved = tourwright::solve(*instance_, solutionOf(*instance_, start), options, stop, report);
    Evaluation evaluation = evaluateSolved(*instance_, *solved.solution);
    evaluation.proof = solved.proof;
    evaluation.fairness = solved.fairness;
    return evaluation;
}

std::vector<LegLine> Planner::linesOf(const Tour& tour, const std::stop_token& stop) const {
    return travel_->linesOf(tour, stop);
}

std::vector<LegLine> Planner::knownLinesOf(const Tour& tour) const {
    return travel_->knownLinesOf(tour);
}

const std::vector<OffRoadPlace>& Planner::offRoadPlaces() const {
    return travel_->offRoadPlaces();
}

const std::vector<std::string>& Planner::missingExtracts() const {
    return travel_->missingExtracts();
}

} // namespace tourwright
