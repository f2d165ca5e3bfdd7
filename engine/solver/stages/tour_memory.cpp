#include "solver/stages/tour_memory.h"

#include "solver/random.h"

namespace tourwright::stages {
namespace {

/// Small enough to be freed within the time that a stop request allows.
constexpr std::size_t mostBytes = std::size_t{12} << 20;

std::uint64_t memoryKey(const Route& route, Effort effort) {
    return hashOf(route) + static_cast<std::uint64_t>(effort);
}

} // namespace

std::uint64_t hashOf(const Route& route) {
    std::uint64_t hash = 0;
    const auto mix = [&hash](auto index) { hash = Random(hash + index.position()).next(); };
    mix(route.resources.vehicle);
    mix(route.resources.trailer);
    std::ranges::for_each(route.resources.drivers, mix);
    std::ranges::for_each(route.tasks, mix);
    return hash;
}

std::optional<Chain> TourMemory::find(const Route& given, Effort effort) const {
    const std::uint64_t key = memoryKey(given, effort);
    const std::scoped_lock lock(mutex_);
    const auto found = known_.find(key);
    if (found == known_.end() || found->second.first != given) {
        return std::nullopt;
    }
    return found->second.second;
}

void TourMemory::keep(const Route& given, const Chain& solved) {
    const std::uint64_t key = memoryKey(given, solved.solved);
    const std::scoped_lock lock(mutex_);
    bytes_ += sizeof(Route) + sizeof(Chain) + 2 * given.tasks.size() * sizeof(TaskIndex);
    if (bytes_ > mostBytes) {
        known_.clear();
        bytes_ = 0;
    }
    known_.try_emplace(key, given, solved);
}

} // namespace tourwright::stages
