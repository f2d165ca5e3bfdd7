#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace tourwright {

/// A whole number of one unit. Amounts of different units do not mix.
template <class Unit>
class Amount {
public:
    constexpr Amount() = default;
    constexpr explicit Amount(std::int64_t count) : count_(count) {}

    /// Above every real amount, and small enough to be added to itself many times.
    static constexpr Amount unlimited() { return Amount(std::int64_t{1} << 56); }

    constexpr std::int64_t count() const { return count_; }
    constexpr double real() const { return static_cast<double>(count_); }

    constexpr auto operator<=>(const Amount&) const = default;
    constexpr Amount operator-() const { return Amount(-count_); }
    constexpr Amount operator+(Amount other) const { return Amount(count_ + other.count_); }
    constexpr Amount operator-(Amount other) const { return Amount(count_ - other.count_); }
    constexpr Amount operator*(std::int64_t factor) const { return Amount(count_ * factor); }
    constexpr Amount& operator+=(Amount other) { return *this = *this + other; }
    constexpr Amount& operator-=(Amount other) { return *this = *this - other; }

private:
    std::int64_t count_ = 0;
};

/// A duration, or a time counted from 00:00 of the planning day.
using Seconds = Amount<struct SecondsUnit>;
using Metres = Amount<struct MetresUnit>;
/// Thousandths of a load's or a size's own unit, so that sums are exact.
using Quantity = Amount<struct QuantityUnit>;
/// Thousandths of the project's currency.
using Money = Amount<struct MoneyUnit>;
/// Whole currency units. Rates times metres and seconds leave fractions that Money cannot hold.
using Cost = double;

inline constexpr std::int64_t thousand = 1000;
inline constexpr Seconds latestTime{2'147'483'647};

constexpr Seconds minutes(std::int64_t count) {
    return Seconds(count * 60);
}
constexpr Seconds hours(std::int64_t count) {
    return Seconds(count * 3600);
}

/// By how much `amount` exceeds `limit`, or zero.
template <class Unit>
constexpr Amount<Unit> excess(Amount<Unit> amount, Amount<Unit> limit) {
    return amount > limit ? amount - limit : Amount<Unit>();
}

/// The amount in the units that people use: kilograms, euros, kilometres.
template <class Unit>
constexpr double inUnits(Amount<Unit> thousandths) {
    return thousandths.real() / thousand;
}

/// Nothing if `units` has more than three decimals, or is too large to be held exactly.
std::optional<std::int64_t> toThousandths(double units);

/// Reads "H:MM" or "H:MM:SS". The hours may pass 24, up to `latestTime`.
std::optional<Seconds> parseClock(std::string_view text);

/// "8:05", or "8:05:30" where the seconds are not zero.
std::string clockText(Seconds time);

/// "45 s", "14 min", "2 h 5 min".
std::string durationText(Seconds duration);

/// Up to three decimals, with no trailing zeros.
std::string decimalText(double number);

/// The fewest digits that read back as the same number.
std::string exactText(double number);

} // namespace tourwright
