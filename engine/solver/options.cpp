#include "solver/options.h"

#include <algorithm>
#include <array>

namespace tourwright {
namespace {

constexpr auto algorithmKeys =
    std::to_array<std::string_view>({"auto", "ga", "aco", "tabu", "savings", "exact"});

} // namespace

std::string_view keyOf(Algorithm algorithm) {
    return algorithmKeys.at(static_cast<std::size_t>(algorithm));
}

std::optional<Algorithm> algorithmFromKey(std::string_view key) {
    const auto position =
        static_cast<std::size_t>(std::ranges::find(algorithmKeys, key) - algorithmKeys.begin());
    return position < algorithmKeys.size() ? std::optional(static_cast<Algorithm>(position)) : std::nullopt;
}

std::span<const Algorithm> availableAlgorithms() {
    static constexpr std::array available{Algorithm::Auto};
    return available;
}

} // namespace tourwright
