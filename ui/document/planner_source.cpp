#include "document/planner_source.h"

namespace tourwright::ui {

Planner PlannerSource::plannerOf(const Problem& problem, const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    if (latest_ && latest_->problem() == problem) {
        return *latest_;
    }
    if (!idle_.wait(lock, stop, [this] { return !busy_; })) {
        throw Cancelled();
    }
    const std::optional<Planner> earlier = latest_;
    busy_ = true;
    lock.unlock();
    try {
        const Planner planner = !earlier                        ? Planner(problem, surroundings_, stop)
                                : earlier->problem() == problem ? *earlier
                                                                : Planner(problem, *earlier, stop);
        finish(planner);
        return planner;
    } catch (...) {
        finish(earlier);
        throw;
    }
}

std::optional<Planner> PlannerSource::latest() const {
    const std::scoped_lock lock(mutex_);
    return latest_;
}

void PlannerSource::finish(std::optional<Planner> made) {
    const std::scoped_lock lock(mutex_);
    latest_ = std::move(made);
    busy_ = false;
    idle_.notify_all();
}

} // namespace tourwright::ui
