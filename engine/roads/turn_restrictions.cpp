#include "roads/turn_restrictions.h"

#include "roads/tag_values.h"

namespace tourwright::roads {
namespace {

bool holds(const auto& values, const auto& value) {
    return std::ranges::find(values, value) != values.end();
}

/// `kinds` are the names that the vehicle goes by, the most particular first.
Manoeuvre manoeuvreFor(const osm::Tags& tags, std::initializer_list<std::string> kinds) {
    const std::vector<std::string_view> exempt = partsOf(tags["except"], ";,");
    std::string_view value;
    bool addressed = tags["type"] == "restriction";
    for (const std::string& kind : kinds) {
        if (holds(exempt, kind)) {
            return Manoeuvre::Free;
        }
        value = value.empty() ? tags["restriction:" + kind] : value;
        addressed |= tags["type"] == "restriction:" + kind;
    }
    value = value.empty() && addressed ? tags["restriction"] : value;
    if (value.ends_with("_on_red")) {
        return Manoeuvre::Free;
    }
    return value.starts_with("no_")     ? Manoeuvre::Banned
           : value.starts_with("only_") ? Manoeuvre::Required
                                        : Manoeuvre::Free;
}

} // namespace

void RestrictionReader::read(const osm::Relation& relation) {
    if (!relation.tags["type"].starts_with("restriction")) {
        return;
    }
    Mapped mapped{.effect = {.forCars = manoeuvreFor(relation.tags, {"motorcar", "motor_vehicle", "vehicle"}),
                             .forLorries = manoeuvreFor(relation.tags, {"hgv", "motor_vehicle", "vehicle"})}};
    for (const osm::Member& member : relation.members) {
        if (member.kind == osm::Kind::Node && member.role == "via") {
            mapped.viaNode = member.id;
        } else if (member.kind == osm::Kind::Way &&
                   (member.role == "from" || member.role == "via" || member.role == "to")) {
            (member.role == "from" ? mapped.from
             : member.role == "to" ? mapped.to
                                   : mapped.viaWays)
                .push_back(member.id);
            ways_.try_emplace(member.id);
        }
    }
    if (mapped.viaNode || !mapped.viaWays.empty()) {
        mapped_.push_back(std::move(mapped));
    }
}

std::vector<Lane>* RestrictionReader::lanesOfWay(osm::ObjectId way) {
    const auto found = ways_.find(way);
    return found == ways_.end() ? nullptr : &found->second;
}

void RestrictionReader::addTo(
    RoadMap& map, const std::function<std::optional<std::uint32_t>(osm::ObjectId)>& junctionOfNode) const {
    for (const Mapped& mapped : mapped_) {
        for (const osm::ObjectId from : mapped.from) {
            for (const Path& arrival : pathsAlong(from)) {
                if (mapped.viaWays.empty() && junctionOfNode(*mapped.viaNode) != map.endOf(arrival.back())) {
                    continue;
                }
                if (const std::optional<Path> path = continued(map, {arrival.back()}, mapped.viaWays)) {
                    addEndings(map, mapped, *path);
                }
            }
        }
    }
}

std::vector<RestrictionReader::Path> RestrictionReader::pathsAlong(osm::ObjectId way) const {
    const Path& forward = ways_.at(way);
    Path backward(forward.size());
    std::ranges::transform(forward, backward.rbegin(), opposite);
    return forward.empty() ? std::vector<Path>() : std::vector{forward, backward};
}

std::optional<RestrictionReader::Path> RestrictionReader::continued(const RoadMap& map, Path path,
                                                                    std::vector<osm::ObjectId> ways) const {
    const auto append = [&](osm::ObjectId way) {
        for (const Path& along : pathsAlong(way)) {
            if (map.startOf(along.front()) == map.endOf(path.back())) {
                path.insert(path.end(), along.begin(), along.end());
                return true;
            }
        }
        return false;
    };
    while (!ways.empty()) {
        const auto joined = std::ranges::find_if(ways, append);
        if (joined == ways.end()) {
            return std::nullopt;
        }
        ways.erase(joined);
    }
    return path;
}

void RestrictionReader::addEndings(RoadMap& map, const Mapped& mapped, const Path& path) const {
    for (const osm::ObjectId to : mapped.to) {
        for (const Path& departure : pathsAlong(to)) {
            if (map.startOf(departure.front()) == map.endOf(path.back())) {
                TurnRestriction& restriction = map.restrictions.emplace_back(mapped.effect);
                restriction.firstLane = static_cast<std::uint32_t>(map.restrictedLanes.size());
                restriction.laneCount = static_cast<std::uint32_t>(path.size() + 1);
                map.restrictedLanes.insert(map.restrictedLanes.end(), path.begin(), path.end());
                map.restrictedLanes.push_back(departure.front());
            }
        }
    }
}

TurnRules::TurnRules(const RoadMap& map, const RoadVehicle& vehicle) : watched_(2 * map.segments.size()) {
    for (const TurnRestriction& restriction : map.restrictions) {
        const Manoeuvre manoeuvre = vehicle.lorry ? restriction.forLorries : restriction.forCars;
        if (manoeuvre == Manoeuvre::Free) {
            continue;
        }
        const auto lanes =
            std::span(map.restrictedLanes).subspan(restriction.firstLane, restriction.laneCount);
        watched_[lanes.front()] = true;
        for (auto next = lanes.begin() + 1; next != lanes.end(); ++next) {
            Choices& choices = choices_[History(lanes.begin(), next)];
            if (manoeuvre == Manoeuvre::Required) {
                choices.required.push_back(*next);
            } else if (next + 1 == lanes.end()) {
                choices.banned.push_back(*next);
            }
        }
    }
    for (const auto& [history, choices] : choices_) {
        if (history.size() > 1) {
            histories_.push_back(history);
        }
    }
}

bool TurnRules::allows(const History& history, Lane next) const {
    for (auto first = history.begin(); first != history.end(); ++first) {
        if (const auto found = choices_.find(History(first, history.end())); found != choices_.end()) {
            const auto& [banned, required] = found->second;
            if (holds(banned, next) || (!required.empty() && !holds(required, next))) {
                return false;
            }
        }
    }
    return true;
}

std::optional<std::size_t> TurnRules::historyAfter(const History& history, Lane next) const {
    History longer = history;
    for (longer.push_back(next); longer.size() > 1; longer.erase(longer.begin())) {
        if (const auto found = std::ranges::lower_bound(histories_, longer);
            found != histories_.end() && *found == longer) {
            return found - histories_.begin();
        }
    }
    return std::nullopt;
}

} // namespace tourwright::roads
