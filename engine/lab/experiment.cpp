#include "lab/experiment.h"

#include "generator/generator.h"
#include "solver/budget.h"
#include "solver/thread_team.h"

#include <algorithm>
#include <atomic>
#include <mutex>

namespace tourwright::lab {
namespace {

Run runOnce(const Planner& planner, const Method& method, SolveOptions options, const std::stop_token& stop) {
    options.algorithm = method.algorithm;
    options.tspStage = method.tspStage;
    options.threads = 1;
    Run run{.seed = options.seed};
    const Budget clock(options, stop);
    planner.solve({}, options, stop, [&](const Improvement& better) {
        run.trace.push_back({clock.elapsedSeconds(), better.score()});
    });
    run.seconds = clock.elapsedSeconds();
    return run;
}

} // namespace

Protocol paperProtocol() {
    using enum Algorithm;
    return {.methods = {{Savings}, {Tabu}, {Genetic}, {Ants}},
            .runs = 30,
            .options = {.seconds = 5},
            .alpha = 0.05};
}

std::vector<Case> paperCases() {
    std::vector<Case> cases;
    for (const NamedShape& named : paperShapes()) {
        cases.push_back({std::string(named.name), Planner(generateDay(named.shape, 1).problem)});
    }
    return cases;
}

bool Run::meetsAllWindows() const {
    return !score().breaksRules() && score().unassigned == 0 && score().missed == Seconds();
}

std::vector<CaseResults> runExperiment(std::span<const Case> cases, const Protocol& protocol,
                                       const std::stop_token& stop, const OnProgress& onProgress) {
    std::vector<CaseResults> results;
    for (const Case& each : cases) {
        std::vector<Series>& series = results.emplace_back(each.name).series;
        std::ranges::transform(protocol.methods, std::back_inserter(series),
                               [](const Method& method) { return Series{method}; });
    }
    const std::size_t perSeed = cases.size() * protocol.methods.size();
    const std::size_t total = perSeed * static_cast<std::size_t>(protocol.runs);
    std::atomic<std::size_t> next = 0;
    std::mutex mutex;
    std::size_t done = 0;
    ThreadTeam(threadsOf(protocol.options)).run([&](std::size_t /*member*/) {
        for (std::size_t number = next++; number < total && !stop.stop_requested(); number = next++) {
            const std::size_t day = number % perSeed / protocol.methods.size();
            Series& series = results[day].series[number % protocol.methods.size()];
            SolveOptions options = protocol.options;
            options.seed += number / perSeed;
            Run run = runOnce(cases[day].planner, series.method, options, stop);
            if (stop.stop_requested()) {
                return;
            }
            const std::scoped_lock lock(mutex);
            series.runs.insert(std::ranges::upper_bound(series.runs, run.seed, {}, &Run::seed),
                               std::move(run));
            if (onProgress) {
                onProgress(++done, total);
            }
        }
    });
    return results;
}

} // namespace tourwright::lab
