#include "solver/stages/tour_puzzle.h"

namespace tourwright::stages {

void moveGene(Sequence& sequence, std::size_t from, std::size_t to) {
    const auto at = [&](std::size_t position) {
        return sequence.begin() + static_cast<std::ptrdiff_t>(position);
    };
    if (from < to) {
        std::rotate(at(from), at(from + 1), at(to + 1));
    } else {
        std::rotate(at(to), at(from), at(from + 1));
    }
}

TourPuzzle::TourPuzzle(Judge& judge, const Route& route)
    : judge_(judge),
      instance_(judge.setting().instance),
      rig_(judge.rigOf(route.resources)),
      head_(judge.setting().headSize(route.resources.vehicle)),
      tasks_(route.tasks),
      headBound_(instance_, rig_, std::span(tasks_).first(head_)) {
    for (const TaskIndex index : std::span(tasks_).subspan(head_, tasks_.size() - head_ - 1)) {
        const Task& task = instance_[index];
        const auto stop = static_cast<std::uint32_t>(given_.size());
        pickups_.emplace_back();
        if (task.flow == Flow::ShipmentDelivery) {
            const auto pickup = std::ranges::find(
                given_, task.order, [this](const Gene& gene) { return instance_[gene.task].order; });
            if (pickup != given_.end()) {
                pickups_.back() = pickup->stop;
                pairs_.emplace_back(pickup->stop, stop);
            }
        }
        if (task.order) {
            const OrderData& order = instance_[task.order];
            for (const TaskIndex option : task.picksUp() ? order.pickups : order.deliveries) {
                options_.push_back(option);
            }
        } else {
            options_.push_back(index);
            for (const LocationIndex depot : rig_.vehicle->reloadAt) {
                if (depot != task.location) {
                    options_.push_back(instance_.depotTask(depot));
                }
            }
        }
        firstOption_.push_back(options_.size());
        given_.push_back({stop, index});
    }
    positions_.resize(given_.size());
}

void TourPuzzle::locate(const Sequence& sequence) {
    for (std::size_t position = 0; position < sequence.size() && !pairs_.empty(); ++position) {
        positions_[sequence[position].stop] = position;
    }
}

bool TourPuzzle::keepsPairs(const Sequence& sequence) {
    locate(sequence);
    return std::ranges::all_of(
        pairs_, [this](auto pair) { return positions_[pair.first] < positions_[pair.second]; });
}

void TourPuzzle::mendPairs(Sequence& sequence) {
    locate(sequence);
    for (const auto& [pickup, delivery] : pairs_) {
        if (positions_[pickup] > positions_[delivery]) {
            std::swap(sequence[positions_[pickup]], sequence[positions_[delivery]]);
        }
    }
}

const std::vector<TaskIndex>& TourPuzzle::tasksOf(const Sequence& sequence) {
    std::ranges::transform(sequence, tasks_.begin() + static_cast<std::ptrdiff_t>(head_), &Gene::task);
    return tasks_;
}

std::optional<Score> TourPuzzle::scoreBelow(const Sequence& sequence, const Score& limit) {
    if (!TourBound(headBound_).finishBelow(instance_, std::span(tasksOf(sequence)).subspan(head_), limit)) {
        return std::nullopt;
    }
    const Score found = judge_.score(rig_, tasks_);
    return found < limit ? std::optional(found) : std::nullopt;
}

bool TourPuzzle::interrupted() {
    constexpr std::size_t workBetweenReadings = 4096;
    workSinceClock_ += size() * size() + 1;
    if (workSinceClock_ >= workBetweenReadings) {
        workSinceClock_ = 0;
        interrupted_ = setting().budget.interrupted();
    }
    return interrupted_;
}

} // namespace tourwright::stages
