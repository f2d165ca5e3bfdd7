#pragma once

#include "formats/json.h"
#include "planning/planner.h"

#include <algorithm>
#include <ostream>
#include <sstream>

// Small days on a straight road. Its places k0 to k40 lie 900 m and a quarter of an hour apart.

namespace tourwright {

/// `members` is the rest of the problem's JSON object.
inline Problem lineDay(const std::string& members) {
    std::string places;
    for (int place = 0; place <= 40; ++place) {
        places += Text(R"(%1{"id": "k%2", "x": %2, "y": 0})", place > 0 ? "," : "", place).english();
    }
    return problemFromJson(
        R"({"format": "tourwright-problem", "version": 1, "travel": {"kind": "planar", "scale": 900}, "locations": [)" +
        places + "]," + members + "}");
}

/// Reads a sequence such as "k0 +a b a k0": places are the start, reloads and the end, "-" is an open end,
/// "+a" is the pickup of the order a, and "a" is its delivery.
inline Tour tourOf(const std::string& vehicle, const std::string& sequence,
                   const std::vector<std::string>& drivers = {}) {
    Tour tour{.vehicle = VehicleId(vehicle), .drivers = {drivers.begin(), drivers.end()}};
    std::istringstream words(sequence);
    for (std::string word; words >> word;) {
        if (word == "-") {
            tour.stops.push_back({.kind = StopKind::Reload});
        } else if (word[0] == 'k') {
            tour.stops.push_back({.kind = StopKind::Reload, .location = LocationId(word)});
        } else {
            const bool pickup = word[0] == '+';
            tour.stops.push_back({.kind = pickup ? StopKind::Pickup : StopKind::Delivery,
                                  .order = OrderId(word.substr(pickup ? 1 : 0))});
        }
    }
    tour.stops.front().kind = StopKind::Start;
    tour.stops.back().kind = StopKind::End;
    return tour;
}

/// The reverse of tourOf().
inline std::string sequenceOf(const Tour& tour) {
    std::string sequence;
    for (const Stop& stop : tour.stops) {
        sequence += sequence.empty() ? "" : " ";
        sequence += stop.kind == StopKind::Pickup ? "+" : "";
        sequence += stop.order ? stop.order->text() : stop.location ? stop.location->text() : "-";
    }
    return sequence;
}

/// When the work starts at each stop: "8:00 8:15 8:45".
inline std::string startsOf(const Tour& tour) {
    std::string starts;
    for (const Stop& stop : tour.stops) {
        starts += (starts.empty() ? "" : " ") + clockText(stop.times.value().start);
    }
    return starts;
}

/// "9:00-9:30 (12:00-12:45)", with legal pauses in brackets.
inline std::string pausesOf(const Tour& tour) {
    std::string pauses;
    for (const Pause& pause : tour.pauses) {
        const std::string span = clockText(pause.start) + "-" + clockText(pause.finish);
        pauses += (pauses.empty() ? "" : " ") + (pause.kind == PauseKind::Legal ? "(" + span + ")" : span);
    }
    return pauses;
}

/// "capacity@0 max_km@3": each violation's rule and stop.
inline std::string violationsOf(const Evaluation& evaluation) {
    std::string list;
    for (const Violation& violation : evaluation.violations) {
        list += (list.empty() ? "" : " ") + std::string(keyOf(violation.rule)) + "@" +
                std::to_string(violation.stop);
    }
    return list;
}

inline Evaluation evaluated(const std::string& members, std::vector<Tour> tours) {
    return Planner(lineDay(members)).evaluate({.tours = std::move(tours)});
}

inline Evaluation solvedBriefly(const Problem& problem, const Plan& start = {}) {
    return Planner(problem).solve(start, {.seconds = 250, .iterations = 2000, .threads = 1});
}

} // namespace tourwright
