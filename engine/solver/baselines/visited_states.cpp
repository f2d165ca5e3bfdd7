#include "solver/baselines/visited_states.h"

namespace tourwright::baselines {
namespace {

constexpr std::size_t mostStates = 100'000;

/// Also once the rest of the plan is added, and the cost is rounded to thousandths.
bool isSurelyAsGood(const Score& one, const Score& other) {
    if (one.missed != other.missed) {
        return one.missed < other.missed;
    }
    return one.cost < other.cost - 0.002 || (one.cost <= other.cost && one.tieBreaker <= other.tieBreaker);
}

} // namespace

VisitedStates::VisitedStates(const Instance& instance)
    : instance_(instance), hasTwin_(instance.vehicles().size(), false) {
    for (const VehicleIndex vehicle : hasTwin_.indices()) {
        if (const VehicleIndex twin = instance.twinOf(vehicle); twin != vehicle) {
            hasTwin_[vehicle] = true;
            hasTwin_[twin] = true;
        }
    }
}

bool VisitedStates::isWorthFollowing(const stages::Draft& draft, VehicleIndex next,
                                     const IndexedVector<OrderIndex, Served>& served, const Score& closed) {
    std::vector<bool> state;
    for (const Served each : served) {
        state.push_back(each == Served::Wholly);
    }
    for (const TrailerIndex trailer : instance_.trailers().indices()) {
        state.push_back(draft.isFreeFor(next, trailer));
    }
    for (const DriverIndex driver : instance_.drivers().indices()) {
        state.push_back(draft.isFreeFor(next, driver));
    }
    // The state's length tells which vehicle is next.
    for (const VehicleIndex earlier : IndexRange<VehicleIndex>(0, next.position())) {
        state.push_back(hasTwin_[earlier] && draft[earlier].route.tasks.size() > 2);
    }
    if (const auto known = best_.find(state); known != best_.end()) {
        const bool worthIt = !isSurelyAsGood(known->second, closed);
        known->second = std::min(known->second, closed);
        return worthIt;
    }
    if (best_.size() < mostStates) {
        best_.emplace(std::move(state), closed);
    }
    return true;
}

} // namespace tourwright::baselines
