#include "model/keys.h"

#include <algorithm>
#include <cctype>
#include <numeric>

namespace tourwright {
namespace {

template <std::size_t... Kinds>
std::array<TravelSource, sizeof...(Kinds)> travelOfEachKind(std::index_sequence<Kinds...> /*kinds*/) {
    return {TravelSource(std::in_place_index<Kinds>)...};
}

bool sameLetter(unsigned char one, unsigned char other) {
    return std::tolower(one) == std::tolower(other);
}

/// Letters to drop from either word until they are equal. Unlike Levenshtein's distance, which lets any
/// letter stand for any other, it puts "time_windows" near "windows" and far from "max_lateness".
std::size_t editDistance(std::string_view from, std::string_view to) {
    constexpr std::size_t lettersCompared = 64;
    from = from.substr(0, lettersCompared);
    to = to.substr(0, lettersCompared);
    std::array<std::size_t, lettersCompared + 1> row{};
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t at = 1; at <= to.size(); ++at) {
            const std::size_t best =
                sameLetter(letter, to[at - 1]) ? diagonal : std::min(row[at], row[at - 1]) + 1;
            diagonal = std::exchange(row[at], best);
        }
    }
    return row[to.size()];
}

} // namespace

std::string_view spelling(const TravelSource& source) {
    return Keys<TravelSource>::all.at(source.index());
}

std::optional<std::size_t> indexOfKey(std::span<const std::string_view> keys, std::string_view key) {
    const auto found = std::ranges::find(keys, key);
    return found == keys.end() ? std::nullopt : std::optional<std::size_t>(found - keys.begin());
}

TravelSource travelOfKind(std::size_t kind) {
    return travelOfEachKind(std::make_index_sequence<std::variant_size_v<TravelSource>>()).at(kind);
}

std::string_view nearestKey(std::span<const std::string_view> candidates, std::string_view word) {
    const auto unlikeness = [&](std::string_view candidate) {
        return static_cast<double>(editDistance(word, candidate)) /
               static_cast<double>(word.size() + candidate.size() + 1);
    };
    return candidates.empty() ? std::string_view() : std::ranges::min(candidates, {}, unlikeness);
}

} // namespace tourwright
