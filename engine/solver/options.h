#pragma once

#include "solver/parameters.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace tourwright {

enum class Algorithm { Auto, Genetic, Ants, Tabu, Savings, Exact };

/// What orders the stops of each vehicle, once a VRP stage has given it its orders.
enum class TspMethod { Genetic, Ants, Tabu, Exact, None };

/// The spelling on the command line: "auto", "ga", "aco", "tabu", "savings", "exact".
std::string_view keyOf(Algorithm algorithm);
std::optional<Algorithm> algorithmFromKey(std::string_view key);

/// Those that this version can run.
std::span<const Algorithm> availableAlgorithms();

/// "ga", "aco", "tabu", "exact", "none".
std::string_view keyOf(TspMethod method);
std::span<const TspMethod> tspMethods();

/// Whether the algorithm is a VRP stage, under which any TSP stage can run.
constexpr bool hasStages(Algorithm algorithm) {
    return algorithm != Algorithm::Auto && algorithm != Algorithm::Exact;
}

/// An algorithm, perhaps with another TSP stage than its own.
struct Method {
    Algorithm algorithm = Algorithm::Auto;
    std::optional<TspMethod> tspStage;
    bool operator==(const Method&) const = default;
};

/// Such as "ga", or "ga+tabu" for the genetic VRP stage over tabu search.
std::string keyOf(const Method& method);
/// Throws an InputError that lists the choices.
Method methodFromKey(std::string_view key);

struct SolveOptions {
    Algorithm algorithm = Algorithm::Auto;
    /// From the call to its return.
    double seconds = 10;
    /// If given, the count paces the search, and the plan depends on nothing but the input, the seed and
    /// the threads, unless `seconds` cuts the run short.
    std::optional<std::int64_t> iterations;
    std::uint64_t seed = 1;
    /// Absent: one for each core.
    std::optional<int> threads;
    /// Absent: the algorithm's own. Only those that have stages heed it.
    std::optional<TspMethod> tspStage;
    Parameters parameters;
};

/// The threads that were asked for, or one for each core.
int threadsOf(const SolveOptions& options);

} // namespace tourwright
