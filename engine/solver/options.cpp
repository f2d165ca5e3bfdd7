#include "solver/options.h"

#include "model/error.h"
#include "model/keys.h"

#include <algorithm>
#include <array>
#include <thread>

namespace tourwright {
namespace {

constexpr auto algorithmKeys =
    std::to_array<std::string_view>({"auto", "ga", "aco", "tabu", "savings", "exact"});
constexpr auto tspKeys = std::to_array<std::string_view>({"ga", "aco", "tabu", "exact", "none"});

std::string listed(std::span<const std::string_view> keys) {
    std::string list;
    for (const std::string_view key : keys) {
        list.append(list.empty() ? "" : ", ").append(key);
    }
    return list;
}

} // namespace

std::string_view keyOf(Algorithm algorithm) {
    return algorithmKeys.at(static_cast<std::size_t>(algorithm));
}

std::optional<Algorithm> algorithmFromKey(std::string_view key) {
    const auto position = indexOfKey(algorithmKeys, key);
    return position ? std::optional(static_cast<Algorithm>(*position)) : std::nullopt;
}

std::span<const Algorithm> availableAlgorithms() {
    using enum Algorithm;
    static constexpr std::array available{Auto, Genetic, Ants, Tabu, Savings, Exact};
    return available;
}

std::string_view keyOf(TspMethod method) {
    return tspKeys.at(static_cast<std::size_t>(method));
}

std::span<const TspMethod> tspMethods() {
    using enum TspMethod;
    static constexpr std::array methods{Genetic, Ants, Tabu, Exact, None};
    return methods;
}

std::string keyOf(const Method& method) {
    std::string key(keyOf(method.algorithm));
    return method.tspStage ? key.append("+").append(keyOf(*method.tspStage)) : key;
}

Method methodFromKey(std::string_view key) {
    const std::size_t plus = key.find('+');
    const std::string_view first = key.substr(0, plus);
    const auto algorithm = algorithmFromKey(first);
    if (!algorithm) {
        throw InputError(Text("There is no algorithm \"%1\". Use one of: %2.", first, listed(algorithmKeys)));
    }
    if (plus == std::string_view::npos) {
        return {*algorithm};
    }
    if (!hasStages(*algorithm)) {
        throw InputError(
            Text("\"%1\" has no TSP stage to replace. Only ga, aco, tabu and savings have one.", first));
    }
    const std::string_view second = key.substr(plus + 1);
    const auto stage = indexOfKey(tspKeys, second);
    if (!stage) {
        throw InputError(Text("There is no TSP stage \"%1\". Use one of: %2.", second, listed(tspKeys)));
    }
    return {*algorithm, static_cast<TspMethod>(*stage)};
}

int threadsOf(const SolveOptions& options) {
    return std::max(1, options.threads.value_or(static_cast<int>(std::thread::hardware_concurrency())));
}

} // namespace tourwright
