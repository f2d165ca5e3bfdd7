#include "places/house_number.h"

#include <algorithm>
#include <charconv>

namespace tourwright::places {

HouseNumber::HouseNumber(std::string_view text) : text_(text) {
    constexpr int highest = 999'999;
    std::from_chars(text.data(), text.data() + text.size(), first_);
    if (const std::size_t dash = text.find('-'); dash != std::string_view::npos) {
        std::from_chars(text.data() + dash + 1, text.data() + text.size(), last_);
    }
    first_ = std::min(first_, highest);
    last_ = std::clamp(last_, first_, highest);
}

int HouseNumber::gapTo(const HouseNumber& other) const {
    constexpr int acrossTheStreet = 20;
    if (text_ == other.text_) {
        return 0;
    }
    const bool sameSide =
        first_ % 2 == other.first_ % 2 || last_ % 2 == other.first_ % 2 || first_ % 2 == other.last_ % 2;
    return sameBuilding + std::max({0, first_ - other.last_, other.first_ - last_}) +
           (sameSide ? 0 : acrossTheStreet);
}

} // namespace tourwright::places
