#pragma once

#include "solver/stages/draft.h"

#include <mutex>

namespace tourwright::stages {

std::uint64_t hashOf(const Route& route);

/// What the TSP stage made of the routes that it was given, for all threads. Forgets everything when it is
/// full.
class TourMemory {
public:
    std::optional<Chain> find(const Route& given, Effort effort) const;
    void keep(const Route& given, const Chain& solved);

private:
    mutable std::mutex mutex_;
    std::unordered_map<std::uint64_t, std::pair<Route, Chain>> known_;
    std::size_t bytes_ = 0;
};

} // namespace tourwright::stages
