#include "solver/search/neighbours.h"

#include <bit>

namespace tourwright::search {
namespace {

constexpr std::size_t mostNeighbours = 128;

/// Remoteness above the index in one word, so that ties are broken alike everywhere.
std::uint64_t rankOf(float remoteness, std::size_t task) {
    return std::uint64_t{std::bit_cast<std::uint32_t>(remoteness + 1)} << 32 | task;
}

} // namespace

Neighbours::Neighbours(const Instance& instance)
    : instance_(instance),
      listLength_(std::min(mostNeighbours, instance.orderTasks().size())),
      lists_(listLength_ * instance.orderTasks().size()),
      filled_(instance.orderTasks().size()) {
    for (const TaskIndex task : instance.orderTasks()) {
        locations_.push_back(instance[task].location);
        if (const Geometry& geometry = instance.tables().at("")->geometry(); !geometry.spots.empty()) {
            spots_.push_back(geometry.spots[locations_.back()]);
        }
    }
}

void Neighbours::fill(TaskIndex task, std::span<Neighbour> list) const {
    const TravelTable& travel = *instance_.tables().at("");
    const LocationIndex here = instance_[task].location;
    const auto remoteness = [&](std::size_t other) {
        if (!spots_.empty()) {
            return spots_[task.position()].reachOf(spots_[other]);
        }
        const auto length = [](Leg leg) {
            return static_cast<float>(leg.distance().real() + leg.duration().real());
        };
        return std::min(length(travel.leg(here, locations_[other])),
                        length(travel.leg(locations_[other], here)));
    };
    // Whenever twice too many have gathered, the further half goes, and sets the bar for the rest.
    std::vector<std::uint64_t> ranks{task.position()};
    std::uint64_t bar = std::numeric_limits<std::uint64_t>::max();
    for (std::size_t other = 0; other < locations_.size(); ++other) {
        if (const std::uint64_t rank = rankOf(remoteness(other), other);
            rank < bar && other != task.position()) {
            ranks.push_back(rank);
        }
        if (ranks.size() == 2 * list.size()) {
            std::ranges::nth_element(ranks, ranks.begin() + std::ssize(list));
            bar = ranks[list.size()];
            ranks.resize(list.size());
        }
    }
    std::ranges::sort(ranks);
    const auto last = ranks.begin() + std::ssize(list);
    const std::scoped_lock lock(writing_);
    if (filled_[task.position()].load(std::memory_order_relaxed)) {
        return;
    }
    std::transform(ranks.begin(), last, list.begin(), [this](std::uint64_t rank) {
        const TaskIndex other(static_cast<std::uint32_t>(rank));
        return Neighbour{other, instance_[other].order};
    });
    filled_[task.position()].store(true, std::memory_order_release);
}

} // namespace tourwright::search
