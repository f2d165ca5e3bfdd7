#pragma once

#include <string_view>

namespace tourwright::json {

/// The values of "format" and "version", with which each file begins.
inline constexpr std::string_view problemFormat = "tourwright-problem";
inline constexpr std::string_view planFormat = "tourwright-plan";
inline constexpr int formatVersion = 1;

} // namespace tourwright::json
