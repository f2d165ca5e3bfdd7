#pragma once

#include "model/fields.h"
#include "model/keys.h"
#include "model/where.h"

#include <unordered_map>

// The half of validation that follows from the descriptions of the fields: ranges and references.

namespace tourwright {

/// Refuses a reference to `missing`, and suggests the nearest of the names that exist.
[[noreturn]] void refuseUnknown(const Text& missing, std::string_view name,
                                std::span<const std::string_view> known, const Where& where);

/// The records of one kind by their ids. They must outlive it.
class IdIndex {
public:
    /// Refuses an empty or repeated id. `key` names the list in messages.
    template <class Record>
    IdIndex(const std::vector<Record>& records, std::string_view key) : name_(&recordName<Record>) {
        positions_.reserve(records.size());
        for (const Record& record : records) {
            add(record.id.text(), key);
        }
    }

    /// Refuses an unknown id.
    std::size_t positionOf(std::string_view id, const Where& where) const;

private:
    void add(std::string_view id, std::string_view key);

    Text (*name_)(std::string_view);
    std::vector<std::string_view> ids_;
    std::unordered_map<std::string_view, std::size_t> positions_;
};

/// Checks records against the ids of one problem, which must outlive it.
class FieldChecker {
public:
    explicit FieldChecker(const Problem& problem);

    template <Described Record>
    void checkFields(const Record& record, const Where& where) const {
        forEachField<Record>([&](const auto& field) {
            check(record.*field.member, field, where.key(field.key, field.label));
        });
    }

    const IdIndex& orders() const { return orders_; }

private:
    static void check(double number, const FieldInfo& field, const Where& where);
    static void check(const std::string& text, const FieldInfo& field, const Where& where);
    static void check(const std::vector<std::string>& words, const FieldInfo& field, const Where& where);
    static void check(const TimeWindow& window, const FieldInfo& field, const Where& where);
    static void check(const Load& load, const FieldInfo& field, const Where& where);
    static void check(Seconds time, const FieldInfo& field, const Where& where) {
        check(time.real(), field, where);
    }
    static void check(std::integral auto number, const FieldInfo& field, const Where& where) {
        check(static_cast<double>(number), field, where);
    }
    template <class Unit>
    static void check(Amount<Unit> amount, const FieldInfo& field, const Where& where) {
        check(inUnits(amount), field, where);
    }
    static void check(Enumeration auto /*anyIsRight*/, const FieldInfo&, const Where&) {}
    static void check(const Text& /*anyIsRight*/, const FieldInfo&, const Where&) {}

    template <class Record>
    void check(const Id<Record>& id, const FieldInfo& /*field*/, const Where& where) const {
        indexFor(id).positionOf(id.text(), where);
    }
    void check(const Described auto& record, const FieldInfo& /*field*/, const Where& where) const {
        checkFields(record, where);
    }
    template <class Value>
    void check(const std::optional<Value>& value, const FieldInfo& field, const Where& where) const {
        if (value) {
            check(*value, field, where);
        }
    }
    template <class Item>
    void check(const std::vector<Item>& items, const FieldInfo& field, const Where& where) const {
        for (std::size_t at = 0; at < items.size(); ++at) {
            check(items[at], field, where.item(at));
        }
    }

    const IdIndex& indexFor(const LocationId& /*id*/) const { return locations_; }
    const IdIndex& indexFor(const VehicleId& /*id*/) const { return vehicles_; }
    const IdIndex& indexFor(const TrailerId& /*id*/) const { return trailers_; }
    const IdIndex& indexFor(const DriverId& /*id*/) const { return drivers_; }
    const IdIndex& indexFor(const OrderId& /*id*/) const { return orders_; }

    IdIndex locations_;
    IdIndex vehicles_;
    IdIndex trailers_;
    IdIndex drivers_;
    IdIndex orders_;
};

} // namespace tourwright
