#include "model/plan.h"

#include <algorithm>
#include <array>

namespace tourwright {
namespace {

constexpr auto stopKindKeys =
    std::to_array<std::string_view>({"start", "pickup", "delivery", "reload", "end"});
constexpr auto pauseKindKeys = std::to_array<std::string_view>({"listed", "legal"});

template <class Kind>
std::optional<Kind> kindFromKey(const auto& keys, std::string_view key) {
    const auto found = std::ranges::find(keys, key);
    return found == keys.end() ? std::nullopt : std::optional(static_cast<Kind>(found - keys.begin()));
}

} // namespace

std::string_view keyOf(StopKind kind) {
    return stopKindKeys.at(static_cast<std::size_t>(kind));
}

std::string_view keyOf(PauseKind kind) {
    return pauseKindKeys.at(static_cast<std::size_t>(kind));
}

std::optional<StopKind> stopKindFromKey(std::string_view key) {
    return kindFromKey<StopKind>(stopKindKeys, key);
}

std::optional<PauseKind> pauseKindFromKey(std::string_view key) {
    return kindFromKey<PauseKind>(pauseKindKeys, key);
}

} // namespace tourwright
