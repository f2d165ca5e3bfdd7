#pragma once

#include "model/keys.h"
#include "model/plan_fields.h"
#include "store/tables.h"

// How described records map to the tables of schema/:
//  - A plain field is the column named by its key. A record or a window within a record adds columns
//    whose names begin with its key, as in cost_per_km.
//  - A list or a load is a table of its own, named after its owner and its key, as in vehicle_starts.
//  - Where a list may be absent as well as empty, its owner has a column such as ends_given.

namespace tourwright::store {

/// A row, as the tables of its lists know it.
struct Owner {
    /// The first part of those tables' names.
    std::string stem;
    /// The columns with which their rows begin.
    Row key;

    std::string tableOf(const std::string& list) const { return stem + '_' + list; }
    /// One of the list's items, as an owner of further lists.
    Owner item(const std::string& list, std::int64_t position) const;
};

std::string columnName(const std::string& outer, std::string_view inner);

/// Gathers a row and the rows of its lists.
class RowWriter {
public:
    /// The row begins with `columns`.
    RowWriter(std::string table, Row columns, Owner owner = {});

    /// The row first, so that those of its lists find their owner.
    void insertInto(Tables& tables) const;

    void put(const std::string& name, Cell cell);
    void put(const std::string& name, const std::string& text) { put(name, Cell(text)); }
    void put(const std::string& name, const Text& text) { put(name, text.english()); }
    void put(const std::string& name, std::integral auto number) { put(name, Cell(std::int64_t{number})); }
    void put(const std::string& name, Seconds time) { put(name, time.count()); }
    void put(const std::string& name, Enumeration auto value) { put(name, std::string(spelling(value))); }
    void put(const std::string& name, const TimeWindow& window);
    void put(const std::string& name, const Load& load);
    void put(const std::string& name, std::span<const std::int32_t> matrixRow);

    template <class Unit>
    void put(const std::string& name, Amount<Unit> amount) {
        put(name, Cell(inUnits(amount)));
    }
    template <class Record>
    void put(const std::string& name, const Id<Record>& id) {
        put(name, id.text());
    }
    template <Described Record>
    void put(const std::string& name, const Record& record) {
        forEachField<Record>(
            [&](const auto& field) { put(columnName(name, field.key), record.*field.member); });
    }
    template <class Value>
    void put(const std::string& name, const std::optional<Value>& value) {
        if (value) {
            put(name, *value);
        }
    }
    template <class Item>
    void put(const std::string& name, const std::optional<std::vector<Item>>& items) {
        put(columnName(name, "given"), items.has_value());
        if (items) {
            put(name, *items);
        }
    }
    template <class Item>
    void put(const std::string& name, const std::vector<Item>& items) {
        for (std::int64_t position = 0; const Item& item : items) {
            addItem(name, position++).put("", item);
        }
    }

private:
    RowWriter& addItem(const std::string& list, std::int64_t position);

    std::string table_;
    Row columns_;
    Owner owner_;
    std::vector<RowWriter> items_;
};

/// Takes values from a row and from the rows of its lists. Throws an InputError for one that does not fit.
class RowReader {
public:
    /// `tables` and `row` must outlive it.
    RowReader(Tables& tables, const Row& row, Owner owner = {});

    const std::string& text(const std::string& name) const;
    std::size_t choice(const std::string& name, std::span<const std::string_view> keys) const;
    void appendMatrixRow(const std::string& name, std::size_t length, std::vector<std::int32_t>& table) const;

    void get(const std::string& name, std::int64_t& number) const;
    void get(const std::string& name, int& number) const;
    void get(const std::string& name, bool& flag) const;
    void get(const std::string& name, double& number) const;
    void get(const std::string& name, std::string& words) const { words = text(name); }
    void get(const std::string& name, Text& words) const { words = Text::verbatim(text(name)); }
    void get(const std::string& name, Seconds& time) const;
    void get(const std::string& name, TimeWindow& window) const;
    void get(const std::string& name, Load& load) const;

    template <Enumeration Enum>
    void get(const std::string& name, Enum& value) const {
        value = static_cast<Enum>(choice(name, Keys<Enum>::all));
    }
    template <class Unit>
    void get(const std::string& name, Amount<Unit>& amount) const {
        amount = Amount<Unit>(thousandths(name));
    }
    template <class Record>
    void get(const std::string& name, Id<Record>& id) const {
        id = Id<Record>(text(name));
    }
    template <Described Record>
    void get(const std::string& name, Record& record) const {
        forEachField<Record>(
            [&](const auto& field) { get(columnName(name, field.key), record.*field.member); });
    }
    template <class Value>
    void get(const std::string& name, std::optional<Value>& value) const {
        if (!isNull(name)) {
            get(name, value.emplace());
        }
    }
    /// The schema sees to it that all the columns of such a record are null, or none.
    template <Described Record>
    void get(const std::string& name, std::optional<Record>& record) const {
        if (!isNull(columnName(name, std::get<0>(Description<Record>::fields).key))) {
            get(name, record.emplace());
        }
    }
    template <class Item>
    void get(const std::string& name, std::optional<std::vector<Item>>& items) const {
        if (whole(columnName(name, "given")) != 0) {
            get(name, items.emplace());
        }
    }
    template <class Item>
    void get(const std::string& name, std::vector<Item>& items) const {
        for (const Row& row : tables_.select(owner_.tableOf(name), owner_.key, "position")) {
            itemReader(name, row).get("", items.emplace_back());
        }
    }

private:
    const Cell& cell(const std::string& name) const;
    bool isNull(const std::string& name) const;
    std::int64_t whole(const std::string& name) const;
    std::int64_t thousandths(const std::string& name) const;
    RowReader itemReader(const std::string& list, const Row& row) const;

    Tables& tables_;
    const Row& row_;
    Owner owner_;
};

} // namespace tourwright::store
