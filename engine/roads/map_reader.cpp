#include "disk/file_errors.h"
#include "roads/road_map.h"
#include "roads/tag_values.h"
#include "roads/turn_restrictions.h"

#include <numeric>

namespace tourwright::roads {
namespace {

/// Interleaves the bits of latitude and longitude, so that near places mostly get near numbers.
std::uint64_t placeOnCurve(osm::Position position) {
    const auto spread = [](std::int32_t coordinate) {
        std::uint64_t bits = static_cast<std::uint32_t>(coordinate) ^ 0x8000'0000U;
        bits = (bits | bits << 16) & 0x0000'FFFF'0000'FFFF;
        bits = (bits | bits << 8) & 0x00FF'00FF'00FF'00FF;
        bits = (bits | bits << 4) & 0x0F0F'0F0F'0F0F'0F0F;
        bits = (bits | bits << 2) & 0x3333'3333'3333'3333;
        return (bits | bits << 1) & 0x5555'5555'5555'5555;
    };
    return spread(position.lat) << 1 | spread(position.lon);
}

void sortSegmentsByPlace(RoadMap& map) {
    std::vector<std::pair<std::uint64_t, std::uint32_t>> order;
    order.reserve(map.segments.size());
    for (const RoadSegment& segment : map.segments) {
        order.emplace_back(placeOnCurve(map.points[segment.firstPoint]), order.size());
    }
    std::ranges::sort(order);
    std::vector<RoadSegment> sorted;
    std::vector<std::size_t> newIndex(order.size());
    for (const auto& [place, index] : order) {
        newIndex[index] = sorted.size();
        sorted.push_back(map.segments[index]);
    }
    map.segments = std::move(sorted);
    for (Lane& lane : map.restrictedLanes) {
        lane = laneOf(newIndex[segmentOf(lane)], directionOf(lane));
    }
}

/// The index of `value` in `values`, to which it is added if it is new.
template <class Value>
std::uint32_t intern(const Value& value, std::vector<Value>& values,
                     std::map<Value, std::uint32_t>& indices) {
    const auto [entry, isNew] = indices.try_emplace(value, values.size());
    if (isNew) {
        values.push_back(value);
    }
    return entry->second;
}

/// Reads the ways first, so that only the nodes of roads need to be kept.
class MapReader {
public:
    RoadMap read(const std::filesystem::path& extract, const Watch& watch) && {
        const auto half = [&](double before) {
            return Watch{watch.stop, [&watch, before](const Text& activity, double share) {
                             watch.report(activity, before + share / 2);
                         }};
        };
        osm::read(extract,
                  {.way = [this](const osm::Way& way) { readWay(way); },
                   .relation = [this](const osm::Relation& relation) { restrictions_.read(relation); }},
                  half(0));
        listNodes();
        osm::read(extract, {.node = [this](const osm::Node& node) { readNode(node); }}, half(0.5));
        for (const Way& way : ways_) {
            watch.check();
            cut(way);
        }
        restrictions_.addTo(map_, [this](osm::ObjectId id) {
            const Node* node = find(id);
            return node != nullptr && node->junction != none ? std::optional(node->junction) : std::nullopt;
        });
        sortSegmentsByPlace(map_);
        return std::move(map_);
    }

private:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    struct Way {
        osm::ObjectId id;
        std::size_t firstNode;
        std::uint32_t nodeCount;
        std::uint32_t rules;
        /// Of a ferry's crossing, or 0.
        double seconds;
    };

    struct Node {
        osm::Position position;
        std::uint32_t junction = none;
        /// An extract may lack the nodes beyond its border.
        bool present = false;
        bool shared = false;
        std::array<bool, 2> signals{};
    };

    void readWay(const osm::Way& way) {
        if (const std::optional<RoadRules> rules = rulesOfWay(way.tags)) {
            const double seconds =
                rules->kind == RoadKind::Ferry ? secondsIn(way.tags["duration"]).value_or(0) : 0;
            ways_.push_back({way.id, wayNodes_.size(), static_cast<std::uint32_t>(way.nodes.size()),
                             intern(*rules, map_.rules, ruleIndices_), seconds});
            wayNodes_.insert(wayNodes_.end(), way.nodes.begin(), way.nodes.end());
        }
    }

    void listNodes() {
        ids_ = wayNodes_;
        std::ranges::sort(ids_);
        for (std::size_t at = 0; at < ids_.size(); ++at) {
            if (at > 0 && ids_[at] == ids_[at - 1]) {
                nodes_.back().shared = true;
            } else {
                nodes_.emplace_back();
            }
        }
        ids_.erase(std::ranges::unique(ids_).begin(), ids_.end());
    }

    /// Ids mostly come in order, so the place of the last one is tried first.
    Node* find(osm::ObjectId id) {
        const auto fits = [&](std::size_t at) {
            return at <= ids_.size() && (at == 0 || ids_[at - 1] < id) &&
                   (at == ids_.size() || ids_[at] >= id);
        };
        cursor_ += fits(cursor_) ? 0 : 1;
        if (!fits(cursor_)) {
            cursor_ = std::ranges::lower_bound(ids_, id) - ids_.begin();
        }
        return cursor_ < ids_.size() && ids_[cursor_] == id ? &nodes_[cursor_] : nullptr;
    }

    void readNode(const osm::Node& read) {
        Node* node = find(read.id);
        if (node == nullptr) {
            return;
        }
        node->position = read.position;
        node->present = true;
        if (!read.tags.all.empty()) {
            node->signals = signalsOfNode(read.tags);
            if (const std::optional<Passage> barrier = barrierOfNode(read.tags)) {
                const std::uint32_t junction = junctionAt(*node);
                map_.barrierAt[junction] = intern(*barrier, map_.barriers, barrierIndices_);
            }
        }
    }

    std::uint32_t junctionAt(Node& node) {
        if (node.junction == none) {
            node.junction = static_cast<std::uint32_t>(map_.barrierAt.size());
            map_.barrierAt.push_back(0);
        }
        return node.junction;
    }

    void cut(const Way& way) {
        const std::size_t firstSegment = map_.segments.size();
        std::vector<Node*> run;
        bool whole = true;
        for (const osm::ObjectId id : std::span(wayNodes_).subspan(way.firstNode, way.nodeCount)) {
            Node* node = find(id);
            whole &= node->present;
            if (!node->present) {
                addSegment(std::exchange(run, {}), way);
            } else if (run.empty() || run.back() != node) {
                run.push_back(node);
                if (node->shared || node->junction != none) {
                    addSegment(run, way);
                    run.assign(1, node);
                }
            }
        }
        addSegment(run, way);
        if (way.seconds > 0 && whole) {
            timeCrossing(std::span(map_.segments).subspan(firstSegment), way);
        }
        if (std::vector<Lane>* lanes = restrictions_.lanesOfWay(way.id)) {
            for (std::size_t segment = firstSegment; segment < map_.segments.size(); ++segment) {
                lanes->push_back(laneOf(segment, 0));
            }
        }
    }

    void addSegment(const std::vector<Node*>& run, const Way& way) {
        if (run.size() < 2) {
            return;
        }
        RoadSegment segment{.junctions = {junctionAt(*run.front()), junctionAt(*run.back())},
                            .firstPoint = static_cast<std::uint32_t>(map_.points.size()),
                            .pointCount = static_cast<std::uint32_t>(run.size()),
                            .rules = way.rules};
        double metres = 0;
        map_.points.push_back(run.front()->position);
        for (std::size_t at = 1; at < run.size(); ++at) {
            metres += metresBetween(run[at - 1]->position.degrees(), run[at]->position.degrees());
            segment.signals[0] += run[at]->signals[0] ? 1 : 0;
            segment.signals[1] += run[at - 1]->signals[1] ? 1 : 0;
            map_.points.push_back(run[at]->position);
        }
        segment.metres = static_cast<float>(metres);
        map_.segments.push_back(segment);
    }

    /// Gives a ferry the speed that its duration implies.
    void timeCrossing(std::span<RoadSegment> segments, const Way& way) {
        const double metres =
            std::transform_reduce(segments.begin(), segments.end(), 0.0, std::plus(),
                                  [](const RoadSegment& segment) { return segment.metres; });
        RoadRules rules = map_.rules[way.rules];
        for (Passage& passage : rules.directions) {
            passage.carKmh = passage.lorryKmh =
                static_cast<float>(std::clamp(3.6 * metres / way.seconds, 0.1, 200.0));
        }
        for (RoadSegment& segment : segments) {
            segment.rules = intern(rules, map_.rules, ruleIndices_);
        }
    }

    RoadMap map_;
    std::map<RoadRules, std::uint32_t> ruleIndices_;
    std::map<Passage, std::uint32_t> barrierIndices_;
    RestrictionReader restrictions_;
    std::vector<Way> ways_;
    std::vector<osm::ObjectId> wayNodes_;
    /// In order, and with an entry of `nodes_` for each.
    std::vector<osm::ObjectId> ids_;
    std::vector<Node> nodes_;
    std::size_t cursor_ = 0;
};

} // namespace

RoadMap readRoadMap(const std::filesystem::path& extract, const Watch& watch) {
    RoadMap map = MapReader().read(extract, watch);
    if (map.segments.empty()) {
        throw InputError(aboutFile(
            extract, Text("The extract holds no roads. Choose one that covers the region of the day.")));
    }
    return map;
}

} // namespace tourwright::roads
