#pragma once

#include "planning/planner.h"

#include <condition_variable>
#include <optional>

namespace tourwright::ui {

/// Makes the Planners of one project, each from the one before. They are made one at a time, so that roads
/// which two threads need are prepared once.
class PlannerSource {
public:
    explicit PlannerSource(Surroundings surroundings) : surroundings_(std::move(surroundings)) {}

    /// Throws as Planner's constructors do.
    Planner plannerOf(const Problem& problem, const std::stop_token& stop);
    /// The last that was made. Never waits for the next.
    std::optional<Planner> latest() const;

private:
    void finish(std::optional<Planner> made);

    Surroundings surroundings_;
    mutable std::mutex mutex_;
    std::condition_variable_any idle_;
    bool busy_ = false;
    std::optional<Planner> latest_;
};

} // namespace tourwright::ui
