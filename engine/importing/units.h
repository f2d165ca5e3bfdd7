#pragma once

#include <string_view>
#include <vector>

namespace tourwright::importing {

enum class Dimension { None, Mass, Volume, Length, Distance, Duration, Clock };

/// What a bare number in a column stands for.
struct Unit {
    /// As the planner chooses it, such as "kg" or "hhmm".
    std::string_view key;
    Dimension dimension;
    /// In kilograms, cubic metres, centimetres, kilometres or seconds. Zero for digits that spell a time.
    double factor;
    /// Other ways to write it, folded.
    std::string_view spellings;
};

std::vector<const Unit*> unitsOf(Dimension dimension);

/// Null if the folded word is no unit of that dimension.
const Unit* unitSpelled(std::string_view word, Dimension dimension);

/// Of "weight_kg" and "volume_m3". Other loads have none.
Dimension dimensionOfLoad(std::string_view loadName);

} // namespace tourwright::importing
