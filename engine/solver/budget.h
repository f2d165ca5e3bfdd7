#pragma once

#include "solver/options.h"

#include <stop_token>

namespace tourwright {

/// How much a solver may still do. Safe to read from several threads.
class Budget {
public:
    /// Starts the clock.
    Budget(const SolveOptions& options, std::stop_token stop);

    double elapsedSeconds() const;
    double seconds() const { return seconds_; }
    /// Present if the count paces the search. The clock must then decide nothing but an early end.
    std::optional<std::int64_t> iterations() const { return iterations_; }

    /// The time is up, or the caller has asked for a stop.
    bool interrupted() const { return interruptedOrPast(seconds_); }
    bool interruptedOrPast(double deadline) const {
        return stop_.stop_requested() || elapsedSeconds() >= (deadline < seconds_ ? deadline : seconds_);
    }

    /// From 0 at the start to 1 at the end.
    double progress(std::int64_t iterationsDone) const;

private:
    double began_;
    double seconds_;
    std::optional<std::int64_t> iterations_;
    std::stop_token stop_;
};

} // namespace tourwright
