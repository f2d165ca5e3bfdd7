#include "roads/snapper.h"

#include <queue>

namespace tourwright::roads {
namespace {

constexpr std::size_t boxFanOut = 8;
/// A motorway or a tunnel serves a place only if it is this many times nearer than any street.
constexpr double bypassHandicap = 10;
/// A place this near to a junction, in metres, is at the junction.
constexpr double junctionRadius = 1;

/// Metres east and north of the place that is looked for.
struct Offset {
    double x = 0;
    double y = 0;

    double length() const { return std::sqrt(x * x + y * y); }
};

} // namespace

/// Opens the boxes from the nearest outwards, until none can hold anything nearer.
class Snapper::Search {
public:
    struct Hit {
        double distance = std::numeric_limits<double>::infinity();
        std::size_t segment = 0;
        double share = 0;
        GeoPoint point;
    };

    Search(const Snapper& snapper, GeoPoint place)
        : snapper_(snapper), place_(place), narrowing_(std::cos(place.lat * std::numbers::pi / 180)) {}

    Hit run() && {
        const auto& levels = snapper_.levels_;
        queue_.emplace(0, levels.size() - 1, 0);
        while (!queue_.empty() && std::get<0>(queue_.top()) < best_.distance) {
            const auto [distance, level, index] = queue_.top();
            queue_.pop();
            const std::size_t count = level == 0 ? snapper_.usable_.size() : levels[level - 1].size();
            for (std::size_t child = index * boxFanOut; child < std::min((index + 1) * boxFanOut, count);
                 ++child) {
                if (level == 0) {
                    trySegment(snapper_.usable_[child]);
                } else {
                    const osm::Position nearest =
                        levels[level - 1][child].nearestTo(osm::Position::of(place_));
                    queue_.emplace(offsetOf(nearest).length(), level - 1, child);
                }
            }
        }
        return best_;
    }

private:
    /// A distance, a level and an index.
    using Waiting = std::tuple<double, std::size_t, std::size_t>;

    Offset offsetOf(osm::Position position) const {
        const GeoPoint point = position.degrees();
        return {(point.lon - place_.lon) * narrowing_ * metresPerDegree,
                (point.lat - place_.lat) * metresPerDegree};
    }

    void trySegment(std::size_t segment) {
        const RoadMap& map = snapper_.map_;
        const Lane lane = laneOf(segment, 0);
        const double handicap = map.rulesOf(lane).kind == RoadKind::Bypass ? bypassHandicap : 1;
        std::optional<double> hitAfter;
        double length = 0;
        for (std::size_t at = 1; at < map.segment(lane).pointCount; ++at) {
            const Offset from = offsetOf(map.point(lane, at - 1));
            const Offset to = offsetOf(map.point(lane, at));
            const Offset along{to.x - from.x, to.y - from.y};
            const double piece = along.length();
            const double part =
                piece > 0 ? std::clamp(-(from.x * along.x + from.y * along.y) / (piece * piece), 0.0, 1.0)
                          : 0;
            const double distance =
                Offset{from.x + part * along.x, from.y + part * along.y}.length() * handicap;
            if (distance < best_.distance) {
                const GeoPoint first = map.point(lane, at - 1).degrees();
                const GeoPoint second = map.point(lane, at).degrees();
                best_ = {distance,
                         segment,
                         0,
                         {std::lerp(first.lat, second.lat, part), std::lerp(first.lon, second.lon, part)}};
                hitAfter = length + part * piece;
            }
            length += piece;
        }
        if (hitAfter && length > 0) {
            best_.share = std::min(*hitAfter / length, 1.0);
        }
    }

    const Snapper& snapper_;
    GeoPoint place_;
    double narrowing_;
    std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> queue_;
    Hit best_;
};

void Snapper::Box::cover(const Box& other) {
    low = {std::min(low.lat, other.low.lat), std::min(low.lon, other.low.lon)};
    high = {std::max(high.lat, other.high.lat), std::max(high.lon, other.high.lon)};
}

osm::Position Snapper::Box::nearestTo(osm::Position position) const {
    return {std::clamp(position.lat, low.lat, high.lat), std::clamp(position.lon, low.lon, high.lon)};
}

Snapper::Snapper(const RoadMap& map, const TurnGraph& turns) : map_(map), turns_(turns), levels_(1) {
    for (std::uint32_t index = 0; index < map.segments.size(); ++index) {
        const Lane lane = laneOf(index, 0);
        if (map.rulesOf(lane).kind == RoadKind::Ferry) {
            continue;
        }
        Box box;
        for (std::size_t at = 0; at < map.segment(lane).pointCount; ++at) {
            box.cover({map.point(lane, at), map.point(lane, at)});
        }
        extent_.cover(box);
        if (turns.isConnected(lane) || turns.isConnected(opposite(lane))) {
            levels_[0].resize(usable_.size() / boxFanOut + 1);
            levels_[0].back().cover(box);
            usable_.push_back(index);
        }
    }
    while (levels_.back().size() > 1) {
        std::vector<Box> above((levels_.back().size() - 1) / boxFanOut + 1);
        for (std::size_t index = 0; index < levels_.back().size(); ++index) {
            above[index / boxFanOut].cover(levels_.back()[index]);
        }
        levels_.push_back(std::move(above));
    }
}

Snap Snapper::snap(GeoPoint place) const {
    if (usable_.empty()) {
        return {{place}};
    }
    const Search::Hit hit = Search(*this, place).run();
    const osm::Position position = osm::Position::of(place);
    return {{place, hit.point, metresBetween(place, hit.point), extent_.nearestTo(position) != position},
            pointsAt(hit.segment, hit.share)};
}

std::vector<LanePoint> Snapper::pointsAt(std::size_t segment, double share) const {
    const Lane lane = laneOf(segment, 0);
    std::vector<LanePoint> points;
    const bool isAtJunction = std::min(share, 1 - share) * map_.segment(lane).metres < junctionRadius;
    if (isAtJunction) {
        for (const Lane leaving : turns_.lanesLeaving(share < 0.5 ? map_.startOf(lane) : map_.endOf(lane))) {
            if (map_.rulesOf(leaving).kind != RoadKind::Ferry) {
                points.insert(points.end(), {{leaving, 0}, {opposite(leaving), 1}});
            }
        }
    } else {
        points = {{lane, share}, {opposite(lane), 1 - share}};
    }
    std::erase_if(points, [&](const LanePoint& point) { return !turns_.isConnected(point.lane); });
    // A place at the mouth of a closed-off street is on the open road, and gives no right to cut through.
    const auto accessOf = [&](const LanePoint& point) { return turns_.accessTo(point.lane); };
    const Access mostOpen = accessOf(std::ranges::min(points, {}, accessOf));
    std::erase_if(points, [&](const LanePoint& point) { return isAtJunction && accessOf(point) > mostOpen; });
    return points;
}

} // namespace tourwright::roads
