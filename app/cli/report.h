#pragma once

#include "model/evaluation.h"

namespace tourwright::cli {

/// Such as "1 tour" and "2 tours".
std::string counted(std::size_t count, const std::string& noun);

/// The cost, and each higher level of the score that is above zero.
std::string scoreText(const Score& score);

/// A line for each broken rule and each of the first unassigned orders, then the plan's totals.
std::string report(const Evaluation& evaluation, const Problem& problem);

} // namespace tourwright::cli
