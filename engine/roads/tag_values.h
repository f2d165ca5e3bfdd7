#pragma once

#include <optional>
#include <string_view>
#include <vector>

// The values of OpenStreetMap's tags, as mappers spell them. Each gives nothing for a value that sets no
// limit, such as "none" or "default", or that makes no sense. Of several, as in "3.5;3.8", the lowest counts.

namespace tourwright::roads {

/// "3.5", "3,5 m", "350 cm", "11'6\"", "12 ft 6 in".
std::optional<double> metresIn(std::string_view value);
/// "7.5", "7,5 t", "3500 kg", "10 st", "12000 lbs".
std::optional<double> tonnesIn(std::string_view value);
/// "50", "30 mph", "walk", "DE:urban", "DE:zone30". For "none" it is what cars drive where they are free to.
std::optional<double> kmhIn(std::string_view value);
/// "25" (minutes), "1:30", "01:30:00", "PT1H30M".
std::optional<double> secondsIn(std::string_view value);

/// The parts between the separators, without blanks at their ends.
std::vector<std::string_view> partsOf(std::string_view value, std::string_view separators = ";");

} // namespace tourwright::roads
