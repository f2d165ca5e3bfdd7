#include "roads/turn_graph.h"

#include "roads/turn_restrictions.h"

namespace tourwright::roads {
namespace {

// In seconds. A lorry takes `lorrySlowness` times as long over a turn.
constexpr double atSignal = 2;
constexpr double sharpestTurn = 7.5;
constexpr double turningRound = 27;
constexpr double lorrySlowness = 2;
constexpr double boarding = 300;
/// The detour that a driver takes sooner than enter a road that is not for through traffic.
constexpr double trespass = 3600;
/// Keeps a fault in the map from overflowing a cost.
constexpr double longestLane = 3 * 86400;

/// Roads apart from the rest are an island, unless they have as many lanes as a small town.
constexpr std::size_t lanesOfSmallTown = 2000;

std::uint32_t rounded(double amount) {
    return static_cast<std::uint32_t>(std::llround(amount));
}

/// The direction in which the lane leaves its junction, in radians.
double bearingOf(const RoadMap& map, Lane lane) {
    const GeoPoint from = map.point(lane, 0).degrees();
    const GeoPoint to = map.point(lane, 1).degrees();
    return std::atan2((to.lon - from.lon) * std::cos(from.lat * std::numbers::pi / 180), to.lat - from.lat);
}

/// Next to nothing for a slight bend, and half the most at a right angle.
double secondsOfTurn(const RoadMap& map, Lane from, Lane to) {
    const double between =
        std::remainder(bearingOf(map, to) - bearingOf(map, opposite(from)), 2 * std::numbers::pi);
    const double degrees = 180 - std::abs(between) * 180 / std::numbers::pi;
    return sharpestTurn / (1 + std::exp((90 - degrees) / 14));
}

} // namespace

TurnGraph::TurnGraph(const RoadMap& map, const RoadVehicle& vehicle, const Watch& watch)
    : map_(map), vehicle_(vehicle), connected_(2 * map.segments.size()) {
    leaving_ = Lists<Lane>::gathered(map.barrierAt.size(), [&](const auto& add) {
        for (Lane lane = 0; lane < connected_.size(); ++lane) {
            add(map.startOf(lane), lane);
        }
    });
    const TurnRules rules(map, vehicle);
    numberNodes(rules);
    const auto firstCopy = static_cast<Node>(lanes_.size() - rules.histories().size());
    for (Node node = 0; node < lanes_.size(); ++node) {
        watch.check();
        const Lane lane = lanes_[node];
        if (node >= firstCopy) {
            addSteps(lane, rules.histories()[node - firstCopy], rules, firstCopy);
        } else {
            addSteps(lane, rules.watches(lane) ? std::vector{lane} : std::vector<Lane>(), rules, firstCopy);
        }
        graph_.closeList();
    }
    const std::vector<bool> large = inLargeComponent(graph_, lanesOfSmallTown);
    for (Node node = 0; node < lanes_.size(); ++node) {
        if (large[node] && accessTo(lanes_[node]) != Access::Closed) {
            connected_[lanes_[node]] = true;
        }
    }
}

void TurnGraph::numberNodes(const TurnRules& rules) {
    for (Lane lane = 0; lane < connected_.size(); ++lane) {
        if (accessTo(lane) != Access::Closed) {
            lanes_.push_back(lane);
        }
    }
    for (const TurnRules::History& history : rules.histories()) {
        lanes_.push_back(history.back());
    }
    nodes_ = Lists<Node>::gathered(connected_.size(), [&](const auto& add) {
        for (Node node = 0; node < lanes_.size(); ++node) {
            if (accessTo(lanes_[node]) != Access::Closed) {
                add(lanes_[node], node);
            }
        }
    });
}

/// `history` is empty if no restriction bears on the lane.
void TurnGraph::addSteps(Lane lane, const std::vector<Lane>& history, const TurnRules& rules,
                         Node firstCopy) {
    const std::uint32_t junction = map_.endOf(lane);
    const Access barrier = map_.barriers[map_.barrierAt[junction]].accessFor(vehicle_);
    const auto roads = std::ranges::count_if(leaving_[junction], [&](Lane other) {
        return !nodesOf(other).empty() || !nodesOf(opposite(other)).empty();
    });
    // A vehicle turns round only where it cannot go on, or not without trespassing.
    const bool isDeadEnd =
        barrier > accessTo(lane) || std::ranges::none_of(leaving_[junction], [&](Lane next) {
            return next != opposite(lane) && accessTo(next) <= accessTo(lane);
        });
    const PathCost along = costAlong(lane);
    for (const Lane next : leaving_[junction]) {
        const bool possible = next == opposite(lane) ? isDeadEnd : barrier != Access::Closed;
        if (!possible || nodesOf(next).empty() || !rules.allows(history, next)) {
            continue;
        }
        const std::optional<std::size_t> copy =
            history.empty() ? std::nullopt : rules.historyAfter(history, next);
        graph_.items.push_back({copy ? static_cast<Node>(firstCopy + *copy) : nodesOf(next).front(),
                                along + costOfTurn(lane, next, roads > 2)});
    }
}

PathCost TurnGraph::costAlong(Lane lane, double share) const {
    const RoadSegment& segment = map_.segment(lane);
    const Passage& passage = map_.passage(lane);
    const double driving =
        std::min(segment.metres * 3.6 / (vehicle_.lorry ? passage.lorryKmh : passage.carKmh), longestLane);
    const double seconds = driving + atSignal * segment.signals[directionOf(lane)];
    const double weight = map_.rulesOf(lane).awkward ? seconds + driving : seconds;
    return {rounded(100 * weight * share), rounded(10 * segment.metres * share),
            rounded(100 * seconds * share)};
}

PathCost TurnGraph::costOfTurn(Lane from, Lane to, bool amongRoads) const {
    const bool turnsRound = to == opposite(from);
    double seconds = turnsRound ? turningRound : amongRoads ? secondsOfTurn(map_, from, to) : 0;
    seconds *= vehicle_.lorry ? lorrySlowness : 1;
    if (map_.rulesOf(to).kind == RoadKind::Ferry && map_.rulesOf(from).kind != RoadKind::Ferry) {
        seconds += boarding;
    }
    const Access barrier =
        turnsRound ? Access::Open : map_.barriers[map_.barrierAt[map_.endOf(from)]].accessFor(vehicle_);
    const bool trespasses = std::max(barrier, accessTo(to)) > accessTo(from);
    // No step is free, so that a search always gets further.
    return {1 + rounded(100 * (trespasses ? seconds + trespass : seconds)), 0, rounded(100 * seconds)};
}

} // namespace tourwright::roads
