#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace tourwright {

enum class Algorithm { Auto, Genetic, Ants, Tabu, Savings, Exact };

/// The spelling on the command line: "auto", "ga", "aco", "tabu", "savings", "exact".
std::string_view keyOf(Algorithm algorithm);
std::optional<Algorithm> algorithmFromKey(std::string_view key);

/// Those that this version can run.
std::span<const Algorithm> availableAlgorithms();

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
};

} // namespace tourwright
