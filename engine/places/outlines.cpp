#include "places/outlines.h"

namespace tourwright::places {

std::uint32_t Outlines::add(std::span<const osm::ObjectId> nodes) {
    nodes_.insert(nodes_.end(), nodes.begin(), nodes.end());
    starts_.push_back(nodes_.size());
    return static_cast<std::uint32_t>(starts_.size() - 2);
}

void Outlines::locate(const std::filesystem::path& extract,
                      const std::function<void(const osm::Node&)>& onTagged, const Watch& watch) {
    wanted_ = nodes_;
    std::ranges::sort(wanted_);
    wanted_.erase(std::ranges::unique(wanted_).begin(), wanted_.end());
    points_.resize(wanted_.size());
    std::size_t position = 0;
    const auto onNode = [&](const osm::Node& node) {
        position = positionOf(node.id, position);
        if (position < wanted_.size() && wanted_[position] == node.id) {
            points_[position] = WorldPoint::of(node.position.degrees());
        }
        if (!node.tags.all.empty()) {
            onTagged(node);
        }
    };
    osm::read(extract, {.node = onNode}, watch);
}

std::vector<WorldPoint> Outlines::pointsOf(std::uint32_t line) const {
    std::vector<WorldPoint> points;
    points.reserve(starts_[line + 1] - starts_[line]);
    for (std::size_t at = starts_[line], position = 0; at < starts_[line + 1]; ++at) {
        position = positionOf(nodes_[at], position);
        if (points_[position] != WorldPoint()) {
            points.push_back(points_[position]);
        }
    }
    return points;
}

std::size_t Outlines::positionOf(osm::ObjectId node, std::size_t hint) const {
    for (const std::size_t guess : {hint, hint + 1}) {
        if (guess <= wanted_.size() && (guess == 0 || wanted_[guess - 1] < node) &&
            (guess == wanted_.size() || node <= wanted_[guess])) {
            return guess;
        }
    }
    return std::ranges::lower_bound(wanted_, node) - wanted_.begin();
}

Watch stageOf(const Watch& watch, const Text& activity, double from, double to) {
    return {watch.stop,
            [=](const Text& /*own*/, double share) { watch.report(activity, from + (to - from) * share); }};
}

} // namespace tourwright::places
