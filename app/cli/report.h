#pragma once

#include "model/evaluation.h"

namespace tourwright::cli {

/// Such as "1 tour" and "2 tours".
std::string counted(std::size_t count, const std::string& noun);

/// The cost, and each higher level of the score that is above zero.
std::string scoreText(const Score& score);

/// The rows as lines with their columns lined up: the first `textColumns` on the left, and the rest on the
/// right.
std::string aligned(const std::vector<std::vector<std::string>>& rows, std::size_t textColumns);

/// A line for each broken rule and each of the first unassigned orders, then the plan's totals.
std::string report(const Evaluation& evaluation, const Problem& problem);

} // namespace tourwright::cli
