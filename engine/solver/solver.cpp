#include "solver/solver.h"

#include "model/error.h"
#include "solver/search/search.h"

#include <thread>

namespace tourwright {

std::shared_ptr<const Solution> solve(const Instance& instance, const Solution& start,
                                      const SolveOptions& options, const std::stop_token& stop,
                                      OnNewBest onNewBest) {
    if (std::ranges::count(availableAlgorithms(), options.algorithm) == 0) {
        throw InputError(
            Text("this version does not have the algorithm \"%1\". Use \"auto\".", keyOf(options.algorithm)));
    }
    const Budget budget(options, stop);
    BestKeeper best(instance, std::move(onNewBest));
    if (!start.routes.empty()) {
        best.offer(start);
    }
    const int threads =
        std::max(1, options.threads.value_or(static_cast<int>(std::thread::hardware_concurrency())));
    search::run({instance, start, options.seed, threads, budget, best});
    return best.solution();
}

} // namespace tourwright
