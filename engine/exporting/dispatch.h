#pragma once

#include "model/label.h"
#include "model/project.h"
#include "planning/planner.h"

namespace tourwright {

/// A stop with the records behind it.
struct DispatchStop {
    const Stop& stop;
    const StopFigures& figures;
    /// Null at an open end.
    const Location* place = nullptr;
    /// Both are null unless it serves an order.
    const Order* order = nullptr;
    const StopOption* option = nullptr;
    /// Counts the tour's pickups and deliveries from 1. 0 at a depot.
    int number = 0;
    /// Counts from 1. A reload begins the next.
    int trip = 1;
    /// Those since the last stop's work, up to the end of this one's.
    std::vector<Pause> pauses;

    const StopTimes& times() const { return *stop.times; }
};

/// A tour with the records behind it.
struct Itinerary {
    const Tour& tour;
    const TourFigures& figures;
    const Vehicle& vehicle;
    const Trailer* trailer = nullptr;
    std::vector<const Driver*> crew;
    std::vector<DispatchStop> visits;
    /// From each visit to the next. Empty unless they were asked for.
    std::vector<LegLine> lines;

    Seconds start() const { return visits.front().times().start; }
    Seconds end() const { return visits.back().times().arrival; }
    int orderStopCount() const;
    bool followsRoads() const;
    /// The vehicle with its trailer.
    std::string title() const;
    std::string crewNames() const;

    /// The deliveries whose goods go aboard at this start or reload, in the order of the tour.
    std::vector<const DispatchStop*> loadedAt(const DispatchStop& depot) const;
    /// The pickups whose goods come off at this reload or end.
    std::vector<const DispatchStop*> unloadedAt(const DispatchStop& depot) const;
};

/// An order that is on no tour.
struct LeftOver {
    const UnassignedOrder& entry;
    const Order& order;
    /// Its first delivery, or else its first pickup.
    const StopOption& option;
    const Location& place;
};

/// Which courses of legs a Dispatch has. Where there are no roads, they are straight.
enum class LineSource {
    None,
    /// From an extract, and from what servers have answered before.
    Offline,
    /// From a server too, if the user has agreed to it.
    Any,
};

/// A plan as it is handed out: freshly scheduled, and with each id looked up. It never changes.
class Dispatch {
public:
    /// Throws an Error, or Cancelled.
    Dispatch(Planner planner, const NamedPlan& plan, LineSource lines, const std::stop_token& stop = {});
    Dispatch(const Dispatch&) = delete;
    Dispatch& operator=(const Dispatch&) = delete;

    const Problem& problem() const { return planner_.problem(); }
    const std::string& planName() const { return planName_; }
    const Evaluation& evaluation() const { return evaluation_; }
    const std::vector<Itinerary>& itineraries() const { return itineraries_; }
    const std::vector<LeftOver>& leftOvers() const { return leftOvers_; }

    /// Whether any line follows roads, and so calls for OpenStreetMap's credit.
    bool followsRoads() const;

private:
    Planner planner_;
    std::string planName_;
    Evaluation evaluation_;
    std::vector<Itinerary> itineraries_;
    std::vector<LeftOver> leftOvers_;
};

/// The plan of this name, or with none the current one. Throws an InputError that says which there are.
const NamedPlan& chosenPlan(const Project& project, const std::optional<std::string>& name);

/// "Pickup", "Reload" and so on; in English as files spell them.
Text nameOf(StopKind kind);

} // namespace tourwright
