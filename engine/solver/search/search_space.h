#pragma once

#include "solver/jobs.h"
#include "solver/search/neighbours.h"

namespace tourwright::search {

/// Which parts of the model a problem uses. The search skips the work for the others.
struct Traits {
    /// Something depends on the time of day, or on the order of stops at one place.
    bool timed = false;
    /// Some order is picked up, so loads can rise along a trip.
    bool pickups = false;
    bool softWindows = false;
    bool severalWindows = false;
    /// Some work has to wait for goods, or for the time of a re-planning.
    bool readyTimes = false;
    bool reloads = false;
    /// Vehicles differ from one another.
    bool mixedFleet = false;
    /// Some tour has a choice of trailer, drivers, start or end.
    bool outfitChoices = false;
    /// Leaving out a stop can make a tour unlawful, so some stops can be added only together.
    bool stopsHelpEachOther = false;
    Seconds longestSetup;
};

/// Measures by which jobs are sorted before they are inserted.
struct JobMeasures {
    /// The largest share of the largest vehicle that the job takes.
    double bulk = 0;
    /// From the nearest start.
    double remoteness = 0;
    Window window;
    /// How much the job asks of a crew.
    int demands = 0;
};

/// All that the threads of a search share. Nothing in it changes.
struct SearchSpace {
    SearchSpace(const Instance& problem, std::shared_ptr<const Locks> planLocks);

    const Instance& instance;
    std::shared_ptr<const Locks> locks;
    Jobs jobs;
    Neighbours neighbours;

    Traits traits;
    IndexedVector<JobIndex, JobMeasures> measures;
};

} // namespace tourwright::search
