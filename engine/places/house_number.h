#pragma once

#include <string_view>

namespace tourwright::places {

/// A house number as wordsOf() spells it: "12", "12a", "20-24" or "2/1".
class HouseNumber {
public:
    /// `text` must outlive it.
    explicit HouseNumber(std::string_view text);

    /// 0 for the same number, and 1 for another of the same building, such as 12a for 12 or 22 for 20-24.
    /// Beyond that it grows with the difference, and is far greater for the other side of the street.
    int gapTo(const HouseNumber& other) const;

    static constexpr int sameBuilding = 1;
    static constexpr int nextDoorButOne = sameBuilding + 4;

private:
    std::string_view text_;
    int first_ = 0;
    int last_ = 0;
};

} // namespace tourwright::places
