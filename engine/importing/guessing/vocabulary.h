#pragma once

#include <bitset>
#include <optional>
#include <string>
#include <vector>

namespace tourwright::importing {

/// What a word of a heading says, in English, German or French. A word may say several things.
enum class Sense {
    Filler,
    Foreign,
    Total,
    Order,
    Shipment,
    Vehicle,
    Driver,
    Trailer,
    Customer,
    Place,
    Depot,
    Stop,
    Product,
    Billing,
    Number,
    Reference,
    Counting,
    Plate,
    Name,
    GivenName,
    Notes,
    Description,
    Type,
    Pair,
    Priority,
    Pickup,
    Delivery,
    Loading,
    Unloading,
    From,
    To,
    Open,
    Ready,
    Address,
    Street,
    House,
    Postcode,
    City,
    Region,
    Country,
    Lat,
    Lon,
    Position,
    X,
    Y,
    Time,
    Window,
    Duration,
    Service,
    Setup,
    Shift,
    Pause,
    Driving,
    Rules,
    Lateness,
    Weight,
    Volume,
    Pallets,
    Pieces,
    Crates,
    Cages,
    LoadingMetres,
    Quantity,
    Demand,
    Capacity,
    Gross,
    Unit,
    Most,
    Distance,
    Height,
    Width,
    Length,
    Cost,
    Fixed,
    Tour,
    Hour,
    Skills,
    Certificates,
    Hazard,
    Allowed,
    OffDuty,
    Reload,
    Same,
    Not,
    Second,
};

class Senses {
public:
    Senses() = default;
    Senses(std::initializer_list<Sense> senses) {
        for (const Sense sense : senses) {
            bits_.set(static_cast<std::size_t>(sense));
        }
    }

    std::size_t size() const { return bits_.count(); }
    bool has(Sense sense) const { return bits_[static_cast<std::size_t>(sense)]; }
    bool hasAll(const Senses& others) const { return (others.bits_ & ~bits_).none(); }
    bool hasAny(const Senses& others) const { return (others.bits_ & bits_).any(); }

    Senses& operator|=(const Senses& others) {
        bits_ |= others.bits_;
        return *this;
    }
    Senses operator|(Senses others) const { return others |= *this; }

private:
    std::bitset<static_cast<std::size_t>(Sense::Second) + 1> bits_;
};

/// Of a folded word, as it stands. None if it is unknown.
Senses sensesOf(std::string_view word);

/// Those of the known word that is one slip of the pen away.
Senses sensesOfMisspelt(std::string_view word);

} // namespace tourwright::importing
