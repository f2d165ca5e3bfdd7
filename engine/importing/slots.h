#pragma once

#include "model/fields.h"

#include <variant>

// The fields of model/fields.h that fit into one cell, so that a new one is imported and exported at once.

namespace tourwright::importing {

template <class... Values>
using PointerTo = std::variant<Values*...>;

using FieldSlot = PointerTo<std::string, bool, int, double, Money, Seconds, Load, TimeWindow,
                            std::optional<int>, std::optional<Quantity>, std::optional<Metres>,
                            std::optional<Seconds>, std::optional<DrivingRules>, std::optional<DriverId>,
                            std::vector<std::string>, std::vector<TimeWindow>, std::vector<PauseRule>,
                            std::vector<LocationId>, std::vector<TrailerId>, std::vector<OrderId>,
                            std::optional<std::vector<LocationId>>, std::optional<std::vector<VehicleId>>>;

/// Only a vehicle's rates may be absent.
CostRates& ownRatesOf(const auto& vehicle, auto& rates) {
    return rates.emplace(ratesOf(vehicle));
}

/// Calls `visit(slot, field, outer)`, where `outer` is the field around it, or null. Passes over the record's
/// id and a stop's location, and over lists of stops and products. Gives a vehicle its rates if it has none.
template <Described Record>
void forEachSlot(Record& record, auto&& visit, const FieldInfo* outer = nullptr) {
    forEachField<Record>([&]<class Value>(const Field<Record, Value>& field) {
        Value& value = record.*field.member;
        if constexpr (std::is_same_v<Value, std::optional<CostRates>>) {
            forEachSlot(ownRatesOf(record, value), visit, &field);
        } else if constexpr (Described<Value>) {
            forEachSlot(value, visit, &field);
        } else if constexpr (!std::is_same_v<Value, Id<Record>> && !std::is_same_v<Value, LocationId> &&
                             !std::is_same_v<Value, std::vector<StopOption>> &&
                             !std::is_same_v<Value, std::vector<Product>>) {
            visit(FieldSlot(&value), static_cast<const FieldInfo&>(field), outer);
        }
    });
}

template <Described Record>
std::vector<FieldSlot> slotsOf(Record& record) {
    std::vector<FieldSlot> all;
    all.reserve(2 * std::tuple_size_v<decltype(Description<Record>::fields)>);
    forEachSlot(record, [&](FieldSlot slot, const FieldInfo&, const FieldInfo*) { all.push_back(slot); });
    return all;
}

} // namespace tourwright::importing
