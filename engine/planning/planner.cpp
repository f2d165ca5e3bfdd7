#include "planning/planner.h"

#include "model/validation.h"
#include "schedule/evaluate.h"
#include "schedule/plan_reader.h"
#include "schedule/reasons.h"
#include "solver/solver.h"
#include "travel/tables.h"

namespace tourwright {
namespace {

std::shared_ptr<const Instance> compile(Problem problem, const Instance* earlier,
                                        const std::stop_token& stop) {
    validate(problem);
    const bool reusable = earlier != nullptr && haveSameTravel(problem, earlier->problem());
    TravelTables tables = reusable ? earlier->tables() : travelTables(problem, stop);
    return std::make_shared<const Instance>(std::move(problem), std::move(tables));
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

Planner::Planner(Problem problem, const std::stop_token& stop)
    : instance_(compile(std::move(problem), nullptr, stop)) {}

Planner::Planner(Problem problem, const Planner& earlier, const std::stop_token& stop)
    : instance_(compile(std::move(problem), earlier.instance_.get(), stop)) {}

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
    return evaluation;
}

} // namespace tourwright
