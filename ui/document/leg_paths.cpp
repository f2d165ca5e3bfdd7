#include "document/leg_paths.h"

#include "document/travel_edits.h"
#include "planning/planner.h"

namespace tourwright::ui {
namespace {

std::vector<LegLine> linesOfStretch(const Planner& planner, const Tour& stretch, LegPaths::Servers servers,
                                    const std::stop_token& stop) {
    if (servers == LegPaths::Servers::Asked) {
        return planner.linesOf(stretch, stop);
    }
    try {
        return usesServer(planner.problem().travel) ? planner.knownLinesOf(stretch)
                                                    : planner.linesOf(stretch, stop);
    } catch (const Error&) {
        // The plan is worth showing even so, and the extract's fault is reported elsewhere.
        return planner.knownLinesOf(stretch);
    }
}

} // namespace

bool LegPaths::carryOver(const Problem& one, const Problem& other) {
    return one.travel == other.travel && one.vehicles == other.vehicles && one.trailers == other.trailers;
}

void LegPaths::trace(const Planner& planner, const Plan& plan, Servers servers, const std::stop_token& stop) {
    if (!usesRoads(planner.problem().travel)) {
        return;
    }
    std::unordered_map<LocationId, const Location*> locations;
    for (const Location& location : planner.problem().locations) {
        locations.emplace(location.id, &location);
    }
    const auto locationOf = [&](const Stop& at) { return at.location ? locations[*at.location] : nullptr; };
    for (const Tour& tour : plan.tours) {
        Keys legs;
        for (std::size_t end = 1; end < tour.stops.size(); ++end) {
            legs.push_back(keyOf(tour.vehicle, locationOf(tour.stops[end - 1]), locationOf(tour.stops[end])));
        }
        for (auto gap = nextGap(legs, 0); gap.first != gap.second; gap = nextGap(legs, gap.second)) {
            const auto stops = std::span(tour.stops).subspan(gap.first, gap.second - gap.first + 1);
            const Tour stretch{
                .vehicle = tour.vehicle, .trailer = tour.trailer, .stops = {stops.begin(), stops.end()}};
            for (std::size_t leg = gap.first;
                 const LegLine& line : linesOfStretch(planner, stretch, servers, stop)) {
                // A straight line may only mean that the server has not been asked.
                if (const Key& key = *legs[leg++]; line.followsRoads || servers == Servers::Asked) {
                    keep(key, line);
                }
            }
        }
    }
}

std::shared_ptr<const LegPath> LegPaths::find(const VehicleId& vehicle, const Location& from,
                                              const Location& to) const {
    const auto key = keyOf(vehicle, &from, &to);
    const std::scoped_lock lock(mutex_);
    const auto path = key ? paths_.find(*key) : paths_.end();
    return path == paths_.end() ? nullptr : path->second;
}

std::optional<LegPaths::Key> LegPaths::keyOf(const VehicleId& vehicle, const Location* from,
                                             const Location* to) {
    if (from == nullptr || to == nullptr || !from->lat || !to->lat) {
        return std::nullopt;
    }
    return Key(vehicle.text(), *from->lat, *from->lon, *to->lat, *to->lon);
}

std::pair<std::size_t, std::size_t> LegPaths::nextGap(const Keys& legs, std::size_t from) const {
    const std::scoped_lock lock(mutex_);
    const auto isUnknown = [this](const std::optional<Key>& leg) { return leg && !paths_.contains(*leg); };
    const auto begin =
        std::ranges::find_if(legs.begin() + static_cast<std::ptrdiff_t>(from), legs.end(), isUnknown);
    return {begin - legs.begin(), std::ranges::find_if_not(begin, legs.end(), isUnknown) - legs.begin()};
}

void LegPaths::keep(const Key& key, const LegLine& line) {
    std::shared_ptr<LegPath> path;
    if (line.followsRoads) {
        path = std::make_shared<LegPath>();
        std::ranges::transform(line.points, std::back_inserter(path->points), WorldPoint::of);
        path->significance = significanceOf(path->points);
        path->box = boxOf(path->points);
    }
    const std::scoped_lock lock(mutex_);
    paths_[key] = std::move(path);
}

} // namespace tourwright::ui
