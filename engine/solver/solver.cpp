#include "solver/solver.h"

#include "solver/ants/ants.h"
#include "solver/baselines/baselines.h"
#include "solver/genetic/genetic.h"
#include "solver/search/search.h"

namespace tourwright {
namespace {

TspMethod ownTspStage(Algorithm algorithm) {
    switch (algorithm) {
    case Algorithm::Genetic: return TspMethod::Genetic;
    case Algorithm::Ants: return TspMethod::Ants;
    case Algorithm::Savings: return TspMethod::None;
    default: return TspMethod::Tabu;
    }
}

std::unique_ptr<stages::TspStage> makeTspStage(TspMethod method) {
    switch (method) {
    case TspMethod::Genetic: return genetic::tspStage();
    case TspMethod::Ants: return ants::tspStage();
    case TspMethod::Tabu: return baselines::tabuTspStage();
    case TspMethod::Exact: return baselines::exactTspStage();
    case TspMethod::None: break;
    }
    return nullptr;
}

std::unique_ptr<stages::VrpStage> makeVrpStage(Algorithm algorithm) {
    switch (algorithm) {
    case Algorithm::Genetic: return genetic::vrpStage();
    case Algorithm::Ants: return ants::vrpStage();
    case Algorithm::Savings: return baselines::savingsVrpStage();
    default: return baselines::tabuVrpStage();
    }
}

std::optional<Proof> runStages(const SolverRun& run, const SolveOptions& options) {

    const TspMethod own = ownTspStage(options.algorithm);
    const TspMethod method = hasStages(options.algorithm) ? options.tspStage.value_or(own) : own;
    stages::Workforce workforce(run, options.parameters, [method] { return makeTspStage(method); });
    if (options.algorithm == Algorithm::Exact) {
        return baselines::searchExactly(workforce, run.best);
    }
    makeVrpStage(options.algorithm)->run(workforce);
    // A run that was stopped at once has offered nothing yet.
    workforce.offer(workforce.start());
    return std::nullopt;
}

} // namespace

Solved solve(const Instance& instance, const Solution& start, const SolveOptions& options,
             const std::stop_token& stop, OnNewBest onNewBest) {
    const Budget budget(options, stop);
    BestKeeper best(instance, std::move(onNewBest));
    if (!start.routes.empty()) {
        best.offer(start);
    }
    const SolverRun run{instance, start, options.seed, threadsOf(options), budget, best};
    Solved solved;
    if (options.algorithm == Algorithm::Auto) {
        solved.fairness = search::run(run);
    } else {
        solved.proof = runStages(run, options);
    }
    solved.solution = best.solution();
    return solved;
}

} // namespace tourwright
