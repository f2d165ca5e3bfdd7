#include "exporting/dispatch.h"

#include "model/error.h"

#include <algorithm>
#include <ranges>
#include <unordered_map>

namespace tourwright {
namespace {

template <class Record>
class RecordsById {
public:
    explicit RecordsById(const std::vector<Record>& records) {
        for (const Record& record : records) {
            records_.emplace(record.id, &record);
        }
    }

    const Record* operator[](const std::optional<Id<Record>>& id) const {
        return id ? records_.at(*id) : nullptr;
    }

private:
    std::unordered_map<Id<Record>, const Record*> records_;
};

struct Directory {
    explicit Directory(const Problem& problem)
        : locations(problem.locations),
          orders(problem.orders),
          vehicles(problem.vehicles),
          trailers(problem.trailers),
          drivers(problem.drivers) {}

    RecordsById<Location> locations;
    RecordsById<Order> orders;
    RecordsById<Vehicle> vehicles;
    RecordsById<Trailer> trailers;
    RecordsById<Driver> drivers;
};

Itinerary itineraryOf(const Tour& tour, const TourFigures& figures, const Directory& directory) {
    Itinerary itinerary{tour, figures, *directory.vehicles[tour.vehicle], directory.trailers[tour.trailer]};
    for (const DriverId& driver : tour.drivers) {
        itinerary.crew.push_back(directory.drivers[driver]);
    }
    int number = 0;
    int trip = 1;
    auto pause = tour.pauses.begin();
    for (std::size_t at = 0; at < tour.stops.size(); ++at) {
        const Stop& stop = tour.stops[at];
        trip += stop.kind == StopKind::Reload ? 1 : 0;
        DispatchStop visit{.stop = stop,
                           .figures = figures.stops[at],
                           .place = directory.locations[stop.location],
                           .order = directory.orders[stop.order],
                           .trip = trip};
        if (visit.order != nullptr) {
            visit.option =
                &(stop.kind == StopKind::Pickup ? visit.order->pickup : visit.order->delivery)[stop.option];
            visit.number = ++number;
        }
        while (pause != tour.pauses.end() &&
               (pause->start < stop.times->finish || stop.kind == StopKind::End)) {
            visit.pauses.push_back(*pause++);
        }
        itinerary.visits.push_back(std::move(visit));
    }
    return itinerary;
}

std::vector<LegLine> linesOf(const Itinerary& itinerary, const Planner& planner, LineSource source,
                             const std::stop_token& stop) {
    const Travel& travel = planner.problem().travel;
    const std::string& profile = itinerary.vehicle.profile;
    const bool hasExtract =
        std::holds_alternative<OsmTravel>(profile.empty() ? travel.standard : travel.profiles.at(profile));
    try {
        return source == LineSource::Any || hasExtract ? planner.linesOf(itinerary.tour, stop)
                                                       : planner.knownLinesOf(itinerary.tour);
    } catch (const ConsentNeeded&) {
        return planner.knownLinesOf(itinerary.tour);
    }
}

/// Those of one trip that have only the one side.
std::vector<const DispatchStop*> oneSided(const std::vector<DispatchStop>& visits, int trip,
                                          std::vector<StopOption> Order::* missingSide) {
    std::vector<const DispatchStop*> found;
    for (const DispatchStop& visit : visits) {
        if (visit.trip == trip && visit.order != nullptr && (visit.order->*missingSide).empty()) {
            found.push_back(&visit);
        }
    }
    return found;
}

} // namespace

int Itinerary::orderStopCount() const {
    return std::ranges::max(visits | std::views::transform(&DispatchStop::number));
}

bool Itinerary::followsRoads() const {
    return std::ranges::any_of(lines, &LegLine::followsRoads);
}

std::string Itinerary::title() const {
    return trailer != nullptr ? labelOf(vehicle) + " + " + labelOf(*trailer) : labelOf(vehicle);
}

std::string Itinerary::crewNames() const {
    std::string names;
    for (const Driver* driver : crew) {
        names.append(names.empty() ? "" : ", ").append(labelOf(*driver));
    }
    return names;
}

std::vector<const DispatchStop*> Itinerary::loadedAt(const DispatchStop& depot) const {
    return oneSided(visits, depot.stop.kind == StopKind::End ? 0 : depot.trip, &Order::pickup);
}

std::vector<const DispatchStop*> Itinerary::unloadedAt(const DispatchStop& depot) const {
    return oneSided(visits, depot.stop.kind == StopKind::End ? depot.trip : depot.trip - 1, &Order::delivery);
}

Dispatch::Dispatch(Planner planner, const NamedPlan& plan, LineSource lines, const std::stop_token& stop)
    : planner_(std::move(planner)), planName_(plan.name), evaluation_(planner_.evaluate(plan.plan)) {
    const Directory directory(problem());
    for (std::size_t at = 0; at < evaluation_.tours.size(); ++at) {
        Itinerary itinerary = itineraryOf(evaluation_.plan.tours[at], evaluation_.tours[at], directory);
        if (lines != LineSource::None) {
            itinerary.lines = linesOf(itinerary, planner_, lines, stop);
        }
        itineraries_.push_back(std::move(itinerary));
    }
    for (const UnassignedOrder& entry : evaluation_.plan.unassigned) {
        const Order& order = *directory.orders[entry.order];
        const StopOption& option = order.delivery.empty() ? order.pickup.front() : order.delivery.front();
        leftOvers_.push_back({entry, order, option, *directory.locations[option.location]});
    }
}

bool Dispatch::followsRoads() const {
    return std::ranges::any_of(itineraries_, &Itinerary::followsRoads);
}

const NamedPlan& chosenPlan(const Project& project, const std::optional<std::string>& name) {
    if (project.plans.empty()) {
        throw InputError(Text("The project has no plan yet. Solve it first."));
    }
    const std::string wanted = name.value_or(project.currentPlan.value_or(""));
    std::string names;
    for (const NamedPlan& plan : project.plans) {
        if (plan.name == wanted) {
            return plan;
        }
        names.append(names.empty() ? "\"" : ", \"").append(plan.name).append("\"");
    }
    throw InputError(Text("The project has no plan \"%1\". Choose one of %2.", wanted, names));
}

Text nameOf(StopKind kind) {
    switch (kind) {
    case StopKind::Start: return Text::field(keyOf(kind), "Start");
    case StopKind::Pickup: return Text::field(keyOf(kind), "Pickup");
    case StopKind::Delivery: return Text::field(keyOf(kind), "Delivery");
    case StopKind::Reload: return Text::field(keyOf(kind), "Reload");
    case StopKind::End: break;
    }
    return Text::field(keyOf(kind), "End");
}

} // namespace tourwright
