#pragma once

#include "schedule/instance.h"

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
    std::span<const Neighbour> of(TaskIndex task) const;

private:
    void fill(TaskIndex task, std::span<Neighbour> list) const;

    const Instance& instance_;
    std::vector<LocationIndex> locations_;
    std::size_t listLength_;
    mutable std::vector<Neighbour> lists_;
    mutable std::vector<std::once_flag> filled_;
};

} // namespace tourwright::search
