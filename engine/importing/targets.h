#pragma once

#include "importing/record_kind.h"
#include "importing/units.h"
#include "model/fields.h"
#include "model/text.h"

// What a column can stand for.

namespace tourwright::importing {

/// How its cells are read.
enum class Content {
    Words,
    List,
    References,
    Flag,
    Rules,
    StopType,
    Whole,
    Number,
    Money,
    Load,
    Mass,
    Length,
    Distance,
    Duration,
    Clock,
    Windows,
    Pauses,
    Degrees,
    Position,
};

enum class Owner { Record, Stop, Place, Product };

/// What is done with the value. `Slot` stores it in a field of the model as it is.
enum class Role {
    Slot,
    Id,
    Name,
    Notes,
    Type,
    IsDepot,
    Pair,
    LoadUnit,
    Count,
    Address,
    Street,
    HouseNumber,
    Postcode,
    City,
    Region,
    Country,
    Lat,
    Lon,
    LatLon,
    LonLat,
    X,
    Y,
    Opens,
    Closes,
    Hours,
    PauseStart,
    PauseEnd,
    PauseDuration,
};

struct TargetField {
    std::string key;
    Text label;
    Content content = Content::Words;
    Role role = Role::Slot;
    /// Several columns may stand for it.
    bool isRepeatable = false;
    Range range;
    Owner owner = Owner::Record;
    /// Among the slotsOf() its owner.
    std::optional<std::size_t> slot;
    std::optional<RecordKind> refersTo;
};

const std::vector<TargetField>& fieldsOf(RecordKind kind);

/// Which stop, place or product of a row. An order's `Own` stop is its delivery, unless the row says
/// otherwise.
enum class Part { Own, Pickup, Delivery, Start, End, Product };

struct Target {
    /// Null: the column is not used.
    const TargetField* field = nullptr;
    Part part = Part::Own;
    /// Of a stop's options, or of the products, from 0.
    std::size_t item = 0;
    std::string load;

    bool is(Role role) const { return field != nullptr && field->role == role; }
    bool is(Owner owner) const { return field != nullptr && field->owner == owner; }
    bool is(Content content) const { return field != nullptr && field->content == content; }
    /// Whether it tells where a place is, and does not merely name it.
    bool locates() const { return is(Owner::Place) && !is(Role::Name) && !is(Role::Notes); }
    Dimension dimension() const;

    /// Such as "load.weight_kg", "pickup.lat", "delivery2.windows" or "none".
    std::string key() const;
    Text label() const;

    bool operator==(const Target&) const = default;
};

std::optional<Target> targetKeyed(std::string_view key, RecordKind kind);

/// All but further options and products. Their loads are the usual ones, and those of `problem`.
std::vector<Target> usualTargets(RecordKind kind, const Problem& problem);

/// The names of the loads that its orders have, or its vehicles and trailers hold, in alphabetical order.
std::vector<std::string> orderedLoads(const Problem& problem);
std::vector<std::string> fleetLoads(const Problem& problem);

/// "Weight" for "weight_kg".
Text loadLabel(const std::string& name);

/// "orders", as files and the command line say. In the window it is a title.
Text tableName(RecordKind kind);

struct ColumnUse {
    Target target;
    /// Null: that of the header, or else the likeliest.
    const Unit* unit = nullptr;

    /// The target's key, and the unit after a colon.
    std::string spelling() const;
    bool operator==(const ColumnUse&) const = default;
};

/// Throws an InputError that names the nearest key, or the units to choose from.
ColumnUse parseColumnUse(std::string_view spelling, RecordKind kind);

} // namespace tourwright::importing
