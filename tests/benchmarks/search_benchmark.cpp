// The hot paths of the search, on one invented day with more and more of the model switched on.

#include "generator/generator.h"
#include "planning/planner.h"
#include "schedule/plan_reader.h"
#include "solver/search/annealer.h"
#include "solver/search/scales.h"
#include "travel/matrix_export.h"

#include <benchmark/benchmark.h>

namespace tourwright::search {
namespace {

constexpr int orders = 240;

Problem windowed() {
    return generateDay({.orders = orders}, 1).problem;
}

/// Capacity is the only limit.
Problem plain() {
    Problem problem = windowed();
    for (Order& order : problem.orders) {
        for (std::vector<StopOption>* side : {&order.pickup, &order.delivery}) {
            for (StopOption& option : *side) {
                option = {.location = option.location, .service = option.service};
            }
        }
    }
    for (Vehicle& vehicle : problem.vehicles) {
        vehicle.latestEnd = vehicle.maxDuration = std::nullopt;
    }
    return problem;
}

Problem onMatrix() {
    Problem problem = windowed();
    problem.travel = asMatrices(problem);
    return problem;
}

Problem paused() {
    return generateDay({.orders = orders, .pauses = true}, 1).problem;
}

Problem withFlexibleLunch() {
    Problem problem = windowed();
    for (Vehicle& vehicle : problem.vehicles) {
        vehicle.pauses = {{.start = {hours(11), hours(13)}, .duration = minutes(30)}};
    }
    return problem;
}

/// The roads are so slow that a tour takes most of the day, and needs a statutory break.
Problem underEuRules() {
    Problem problem = plain();
    problem.travel.standard = EstimatedTravel{.speedKmh = 8};
    for (const Vehicle& vehicle : problem.vehicles) {
        problem.drivers.push_back({.id = DriverId(vehicle.id.text()), .rules = DrivingRules::Eu});
    }
    return problem;
}

Problem rich() {
    return generateDay({.orders = orders, .pauses = true, .rich = true}, 1).problem;
}

/// A day with a fair plan, as the search has it in mid-run.
struct Day {
    explicit Day(Problem problem)
        : planner(std::move(problem)),
          plan(planner.solve({}, {.seconds = 600, .iterations = 20'000, .threads = 1}).plan),
          solution(solutionOf(planner.instance(), plan)),
          space(planner.instance(), solution.locks) {}

    std::string summary() const {
        std::size_t pauses = 0;
        for (const Tour& tour : plan.tours) {
            pauses += tour.pauses.size();
        }
        return Text("%1 tours, %2 pauses, %3 unassigned", plan.tours.size(), pauses, plan.unassigned.size())
            .english();
    }

    Planner planner;
    Plan plan;
    Solution solution;
    SearchSpace space;
};

using MakeProblem = Problem (*)();

const Day& dayOf(MakeProblem make) {
    static std::map<MakeProblem, Day> days;
    return days.contains(make) ? days.at(make) : days.emplace(make, make()).first->second;
}

void iteration(benchmark::State& state, MakeProblem make) {
    const Day& day = dayOf(make);
    Annealer annealer(day.space, 1);
    annealer.load(wholeDay(day.space, day.solution.routes));
    const Cost legCost = costOfALeg(day.space, day.solution.routes);
    const Climate climate{.temperature = legCost * between(hot, cold, 0.5),
                          .latenessPrice = costOfASecond(day.space.instance) * lastLatenessPrice,
                          .legCost = legCost};
    while (state.KeepRunning()) {
        annealer.step(climate);
    }
    state.SetItemsProcessed(state.iterations());
    state.SetLabel(day.summary());
}

void timelineOfATour(benchmark::State& state, MakeProblem make) {
    const Day& day = dayOf(make);
    const std::vector<Route>& routes = day.solution.routes;
    std::vector<Rig> rigs(routes.size());
    for (std::size_t tour = 0; tour < routes.size(); ++tour) {
        rigs[tour].assign(day.space.instance, *day.space.locks, routes[tour].resources);
    }
    TourScorer scorer(day.space.instance);
    for (std::size_t tour = 0; state.KeepRunning(); tour = (tour + 1) % routes.size()) {
        benchmark::DoNotOptimize(scorer.score(rigs[tour], routes[tour].tasks));
    }
}

/// Of one order against all tours but its own.
void insertionScan(benchmark::State& state, MakeProblem make) {
    const Day& day = dayOf(make);
    WorkingPlan plan(day.space);
    plan.load(wholeDay(day.space, day.solution.routes));
    Random random(1);
    InsertionFinder finder(day.space, random);
    while (state.KeepRunning()) {
        const OrderIndex order(random.below(orders));
        finder.begin({.order = order});
        for (const Route& route : day.solution.routes) {
            if (route.resources.vehicle != plan.vehicleOf(order)) {
                finder.scan(plan[route.resources.vehicle]);
            }
        }
        benchmark::DoNotOptimize(Cost(finder.best().price));
    }
}

void startUp(benchmark::State& state) {
    const Problem problem = generateDay({.orders = static_cast<int>(state.range(0))}, 1).problem;
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(Planner(problem).solve({}, {.seconds = 600, .iterations = 1, .threads = 1}));
    }
}

void registerAll() {
    for (const auto& [what, measure] :
         {std::pair("iteration/", &iteration), std::pair("timeline/", &timelineOfATour),
          std::pair("scan/", &insertionScan)}) {
        for (const auto& [kind, make] :
             {std::pair("plain", &plain), std::pair("windowed", &windowed), std::pair("matrix", &onMatrix),
              std::pair("paused", &paused), std::pair("flexible", &withFlexibleLunch),
              std::pair("eu", &underEuRules), std::pair("rich", &rich)}) {
            benchmark::RegisterBenchmark(std::string(what) + kind, measure, make)
                ->Unit(benchmark::kMicrosecond);
        }
    }
    benchmark::RegisterBenchmark("first_plan", startUp)->Arg(450)->Arg(4500)->Unit(benchmark::kMillisecond);
}

} // namespace
} // namespace tourwright::search

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    tourwright::search::registerAll();
    benchmark::RunSpecifiedBenchmarks();
}
