#include "lab/method_names.h"

namespace tourwright::ui {

QString MethodNames::of(Algorithm algorithm) {
    switch (algorithm) {
    case Algorithm::Auto: return tr("Automatic");
    case Algorithm::Genetic: return tr("Genetic");
    case Algorithm::Ants: return tr("Ant colony");
    case Algorithm::Tabu: return tr("Tabu search");
    case Algorithm::Savings: return tr("Savings");
    case Algorithm::Exact: break;
    }
    return tr("Exact");
}

QString MethodNames::of(TspMethod method) {
    const std::optional<Algorithm> namesake = algorithmFromKey(keyOf(method));
    return namesake ? of(*namesake) : tr("No TSP stage");
}

QString MethodNames::of(const Method& method) {
    return method.tspStage ? tr("%1 + %2").arg(of(method.algorithm), of(*method.tspStage))
                           : of(method.algorithm);
}

QString MethodNames::withOrigin(Algorithm algorithm) {
    if (algorithm == Algorithm::Auto) {
        return of(algorithm);
    }
    const bool papers = algorithm == Algorithm::Genetic || algorithm == Algorithm::Ants;
    return (papers ? tr("%1 (paper)") : tr("%1 (baseline)")).arg(of(algorithm));
}

QString MethodNames::description(Algorithm algorithm) {
    switch (algorithm) {
    case Algorithm::Auto: return tr("Tourwright's own search, and the one to use for daily planning");
    case Algorithm::Genetic:
        return tr("The genetic algorithm of Lesch et al., “A Case Study of Vehicle Route Optimization”");
    case Algorithm::Ants:
        return tr("The ant colony of Lesch et al., “A Case Study of Vehicle Route Optimization”");
    case Algorithm::Tabu: return tr("The local search against which the paper measures its algorithms");
    case Algorithm::Savings:
        return tr("Clarke and Wright's method, which stands for the paper's two closed solvers");
    case Algorithm::Exact: break;
    }
    return tr("Proves the best plan of a very small day, or says that it ran out of time");
}

} // namespace tourwright::ui
