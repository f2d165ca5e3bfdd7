#pragma once

#include <compare>
#include <string>
#include <utility>

namespace tourwright {

/// The user's own name for a record. Ids of different kinds of record do not mix.
template <class Record>
class Id {
public:
    Id() = default;
    explicit Id(std::string text) : text_(std::move(text)) {}

    const std::string& text() const { return text_; }
    auto operator<=>(const Id&) const = default;

private:
    std::string text_;
};

using LocationId = Id<struct Location>; // NOLINT(bugprone-forward-declaration-namespace): libosmium has one
using VehicleId = Id<struct Vehicle>;
using TrailerId = Id<struct Trailer>;
using DriverId = Id<struct Driver>;
using OrderId = Id<struct Order>;

} // namespace tourwright

template <class Record>
struct std::hash<tourwright::Id<Record>> {
    std::size_t operator()(const tourwright::Id<Record>& id) const {
        return std::hash<std::string>()(id.text());
    }
};
