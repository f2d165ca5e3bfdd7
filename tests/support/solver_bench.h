#pragma once

#include "schedule/plan_reader.h"
#include "solver/stages/workshop.h"
#include "support/line_day.h"
#include "travel/tables.h"

namespace tourwright {

/// A problem with one Workshop and no TSP stage, to try operators by hand.
class Bench {
public:
    explicit Bench(const Problem& problem, const Parameters& parameters = {})
        : instance(problem, travelTables(problem)),
          budget({.seconds = 1e6}, {}),
          setting(instance, std::make_shared<const Locks>(instance), parameters, budget),
          workshop(setting, nullptr, memory, 1) {}

    stages::Draft draftOf(std::vector<Tour> tours) {
        stages::Draft draft(setting);
        for (const Route& route : solutionOf(instance, {.tours = std::move(tours)}).routes) {
            draft.set(workshop.judge.chainOf(route));
        }
        return draft;
    }

    /// As in tourOf(), with a ' for each step from the first option.
    std::string nameOf(TaskIndex index) const {
        const Task& task = instance[index];
        return (task.picksUp() ? "+" : "") + instance.record(task.order).id.text() +
               std::string(task.option, '\'');
    }

    /// Each vehicle's orders in the order of the alphabet: "ab|c".
    std::string assignmentOf(const stages::Draft& draft) const {
        std::string text;
        for (const VehicleIndex vehicle : instance.vehicles().indices()) {
            text += vehicle.position() > 0 ? "|" : "";
            for (const OrderIndex order : instance.orders().indices()) {
                text += draft.vehicleOf(setting.jobs.of(order)) == vehicle ? instance.record(order).id.text()
                                                                           : "";
            }
        }
        return text;
    }

    Instance instance;
    Budget budget;
    stages::Setting setting;
    stages::TourMemory memory;
    stages::Workshop workshop;
};

/// Deliveries a, b, c and so on at these places of a lineDay(), each of one piece.
inline std::string deliveriesAt(std::initializer_list<int> places) {
    std::string orders;
    char name = 'a';
    for (const int place : places) {
        orders += Text(R"(%1{"id": "%2", "load": {"pieces": 1}, "delivery": [{"location": "k%3"}]})",
                       orders.empty() ? "" : ",", std::string(1, name), place)
                      .english();
        // Words that begin with k are places.
        name = name == 'j' ? 'l' : static_cast<char>(name + 1);
    }
    return R"("orders": [)" + orders + "]";
}

/// The tour of a single van from k0, as a TSP stage sees it.
class PuzzleBench : public Bench {
public:
    PuzzleBench(const std::string& orders, const std::string& stops)
        : Bench(lineDay(R"("vehicles": [{"id": "van", "starts": ["k0"]}],)" + orders)),
          puzzle(workshop.judge, draftOf({tourOf("van", "k0 " + stops + " k0")})[VehicleIndex(0)].route) {}

    std::string textOf(const stages::Sequence& sequence) const {
        std::string text;
        for (const stages::Gene& gene : sequence) {
            text += nameOf(gene.task);
        }
        return text;
    }

    stages::TourPuzzle puzzle;
};

inline const std::string shipmentAndOptions = R"("orders": [
    {"id": "a", "pickup": [{"location": "k5"}], "delivery": [{"location": "k1"}]},
    {"id": "b", "delivery": [{"location": "k2"}, {"location": "k3"}, {"location": "k4"}]},
    {"id": "c", "delivery": [{"location": "k6"}, {"location": "k7"}]}])";

} // namespace tourwright
