#include "store/rows.h"

#include <algorithm>
#include <utility>

namespace tourwright::store {
namespace {

constexpr std::size_t bytesPerEntry = 4;

/// The items of a plain list have no key to be named by.
std::string_view nameOrValue(std::string_view name) {
    return name.empty() ? "value" : name;
}

InputError misfit(const std::string& name) {
    return damaged(Text("column %1 is missing or holds a value that does not fit", nameOrValue(name)));
}

template <class Value>
const Value& as(const Cell& cell, const std::string& name) {
    if (!std::holds_alternative<Value>(cell)) {
        throw misfit(name);
    }
    return std::get<Value>(cell);
}

Row extended(Row row, std::string name, Cell cell) {
    row.push_back({std::move(name), std::move(cell)});
    return row;
}

} // namespace

Owner Owner::item(const std::string& list, std::int64_t position) const {
    return {tableOf(list), extended(key, columnName(list, "position"), position)};
}

std::string columnName(const std::string& outer, std::string_view inner) {
    return outer + (outer.empty() ? "" : "_") + std::string(inner);
}

RowWriter::RowWriter(std::string table, Row columns, Owner owner)
    : table_(std::move(table)), columns_(std::move(columns)), owner_(std::move(owner)) {}

void RowWriter::insertInto(Tables& tables) const {
    tables.insert(table_, columns_);
    for (const RowWriter& item : items_) {
        item.insertInto(tables);
    }
}

void RowWriter::put(const std::string& name, Cell cell) {
    columns_.push_back({std::string(nameOrValue(name)), std::move(cell)});
}

void RowWriter::put(const std::string& name, const TimeWindow& window) {
    put(columnName(name, "open"), window.open);
    put(columnName(name, "close"), window.close);
}

void RowWriter::put(const std::string& name, const Load& load) {
    for (const auto& [loadName, quantity] : load) {
        items_.emplace_back(owner_.tableOf(name), extended(owner_.key, "name", loadName))
            .put("quantity", quantity);
    }
}

void RowWriter::put(const std::string& name, std::span<const std::int32_t> matrixRow) {
    Bytes bytes(matrixRow.size() * bytesPerEntry);
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        bytes[at] = static_cast<std::uint8_t>(matrixRow[at / bytesPerEntry] >> (8 * (at % bytesPerEntry)));
    }
    put(name, Cell(std::move(bytes)));
}

RowWriter& RowWriter::addItem(const std::string& list, std::int64_t position) {
    return items_.emplace_back(owner_.tableOf(list), extended(owner_.key, "position", position),
                               owner_.item(list, position));
}

RowReader::RowReader(Tables& tables, const Row& row, Owner owner)
    : tables_(tables), row_(row), owner_(std::move(owner)) {}

const std::string& RowReader::text(const std::string& name) const {
    return as<std::string>(cell(name), name);
}

std::size_t RowReader::choice(const std::string& name, std::span<const std::string_view> keys) const {
    const auto index = indexOfKey(keys, text(name));
    if (!index) {
        throw misfit(name);
    }
    return *index;
}

void RowReader::appendMatrixRow(const std::string& name, std::size_t length,
                                std::vector<std::int32_t>& table) const {
    const auto& bytes = as<Bytes>(cell(name), name);
    if (bytes.size() != length * bytesPerEntry) {
        throw misfit(name);
    }
    for (std::size_t at = 0; at < bytes.size(); at += bytesPerEntry) {
        table.push_back(bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 | bytes[at + 3] << 24);
    }
}

void RowReader::get(const std::string& name, std::int64_t& number) const {
    number = whole(name);
}

void RowReader::get(const std::string& name, int& number) const {
    if (!std::in_range<int>(whole(name))) {
        throw misfit(name);
    }
    number = static_cast<int>(whole(name));
}

void RowReader::get(const std::string& name, bool& flag) const {
    flag = whole(name) != 0;
}

void RowReader::get(const std::string& name, double& number) const {
    number = as<double>(cell(name), name);
}

void RowReader::get(const std::string& name, Seconds& time) const {
    time = Seconds(whole(name));
}

void RowReader::get(const std::string& name, TimeWindow& window) const {
    get(columnName(name, "open"), window.open);
    get(columnName(name, "close"), window.close);
}

void RowReader::get(const std::string& name, Load& load) const {
    for (const Row& row : tables_.select(owner_.tableOf(name), owner_.key, "name")) {
        const RowReader entry(tables_, row);
        entry.get("quantity", load[entry.text("name")]);
    }
}

const Cell& RowReader::cell(const std::string& name) const {
    const auto column = std::ranges::find(row_, nameOrValue(name), &Column::name);
    if (column == row_.end()) {
        throw misfit(name);
    }
    return column->cell;
}

bool RowReader::isNull(const std::string& name) const {
    return std::holds_alternative<std::monostate>(cell(name));
}

std::int64_t RowReader::whole(const std::string& name) const {
    return as<std::int64_t>(cell(name), name);
}

std::int64_t RowReader::thousandths(const std::string& name) const {
    const auto count = toThousandths(as<double>(cell(name), name));
    if (!count) {
        throw misfit(name);
    }
    return *count;
}

RowReader RowReader::itemReader(const std::string& list, const Row& row) const {
    return {tables_, row, owner_.item(list, RowReader(tables_, row).whole("position"))};
}

} // namespace tourwright::store
