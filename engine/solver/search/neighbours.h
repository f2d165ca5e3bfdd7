#pragma once

#include "schedule/instance.h"

#include <atomic>
#include <mutex>

namespace tourwright::search {

/// For each order stop, the order stops nearest to it. A list is worked out when it is first asked for, so
/// that a large problem starts, and stops, at once. Safe to use from several threads.
class Neighbours {
public:
    explicit Neighbours(const Instance& instance);

    struct Neighbour {
        TaskIndex task;
        OrderIndex order;
    };

    /// Nearest first, beginning with the task itself.
    std::span<const Neighbour> of(TaskIndex task) const {
        const std::span<Neighbour> list =
            std::span(lists_).subspan(task.position() * listLength_, listLength_);
        if (!filled_[task.position()].load(std::memory_order_acquire)) {
            fill(task, list);
        }
        return list;
    }

private:
    void fill(TaskIndex task, std::span<Neighbour> list) const;

    const Instance& instance_;
    std::vector<LocationIndex> locations_;
    std::vector<Spot> spots_;
    std::size_t listLength_;
    mutable std::vector<Neighbour> lists_;
    mutable std::vector<std::atomic<bool>> filled_;
    mutable std::mutex writing_;
};

} // namespace tourwright::search
