#include "solver/search/neighbours.h"

namespace tourwright::search {
namespace {

constexpr std::size_t mostNeighbours = 128;

} // namespace

Neighbours::Neighbours(const Instance& instance)
    : instance_(instance),
      listLength_(std::min(mostNeighbours, instance.orderTasks().size())),
      lists_(listLength_ * instance.orderTasks().size()),
      filled_(instance.orderTasks().size()) {
    for (const TaskIndex task : instance.orderTasks()) {
        locations_.push_back(instance[task].location);
    }
}

std::span<const Neighbours::Neighbour> Neighbours::of(TaskIndex task) const {
    const std::span<Neighbour> list = std::span(lists_).subspan(task.position() * listLength_, listLength_);
    std::call_once(filled_[task.position()], [&] { fill(task, list); });
    return list;
}

void Neighbours::fill(TaskIndex task, std::span<Neighbour> list) const {
    const TravelTable& travel = *instance_.tables().at("");
    const LocationIndex here = instance_[task].location;
    // Remoteness above the index in one word, so that ties are broken alike everywhere.
    std::vector<std::uint64_t> ranks(locations_.size());
    for (std::size_t other = 0; other < ranks.size(); ++other) {
        Leg leg = travel.leg(here, locations_[other]);
        if (!travel.shape().symmetric) {
            leg = std::min(leg, travel.leg(locations_[other], here),
                           [](Leg left, Leg right) { return left.distance() < right.distance(); });
        }
        const auto remoteness =
            static_cast<std::uint64_t>(leg.distance().count() / 2 + leg.duration().count() / 2 + 1);
        ranks[other] = (other == task.position() ? 0 : remoteness << 32) | other;
    }
    const auto last = ranks.begin() + std::ssize(list);
    std::ranges::nth_element(ranks, last);
    std::sort(ranks.begin(), last);
    std::transform(ranks.begin(), last, list.begin(), [this](std::uint64_t rank) {
        const TaskIndex other(static_cast<std::uint32_t>(rank));
        return Neighbour{other, instance_[other].order};
    });
}

} // namespace tourwright::search
