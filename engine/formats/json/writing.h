#pragma once

#include "model/fields.h"
#include "model/keys.h"

// written(value) gives the JSON of each type of field, on one line.

namespace tourwright::json {

/// The entries of an object or a list, already written, waiting to be laid out.
class Entries {
public:
    static Entries object() { return {'{', '}'}; }
    static Entries list() { return {'[', ']'}; }
    /// An object that begins with "format" and "version".
    static Entries document(std::string_view format);

    Entries& add(std::string json);
    Entries& add(std::string_view key, std::string_view json);

    bool empty() const { return entries_.empty(); }
    std::string onOneLine() const;
    /// An entry on each line, for brackets that stand `depth` levels in.
    std::string onLines(std::size_t depth) const;

private:
    Entries(char opening, char closing) : opening_(opening), closing_(closing) {}

    std::string joined(std::string_view first, std::string_view between, std::string_view last) const;

    char opening_;
    char closing_;
    std::vector<std::string> entries_;
};

std::string written(bool flag);
std::string written(int number);
std::string written(std::int64_t number);
std::string written(double number);
std::string written(std::string_view text);
std::string written(const Text& text);
std::string written(Seconds time);
std::string written(const TimeWindow& window);
std::string written(const Load& load);
std::string written(const PauseRule& pause);

template <class Value>
std::string written(const std::optional<Value>& value);
template <Described Record>
std::string written(const Record& record);

template <class Unit>
std::string written(Amount<Unit> amount) {
    return decimalText(inUnits(amount));
}

template <class Record>
std::string written(const Id<Record>& id) {
    return written(id.text());
}

std::string written(Enumeration auto value) {
    return written(spelling(value));
}

template <class Item>
Entries listOf(const std::vector<Item>& items) {
    Entries list = Entries::list();
    for (const Item& item : items) {
        list.add(written(item));
    }
    return list;
}

template <class Item>
std::string written(const std::vector<Item>& items) {
    return listOf(items).onOneLine();
}

template <class Value>
std::string written(const std::optional<Value>& value) {
    return value ? written(*value) : "null";
}

/// Leaves out the fields that have their default.
template <Described Record>
void addFields(Entries& object, const Record& record) {
    [[maybe_unused]] static const Record defaults{};
    forEachField<Record>([&](const auto& field) {
        if (field.required || record.*field.member != defaults.*field.member) {
            object.add(field.key, written(record.*field.member));
        }
    });
}

template <Described Record>
std::string written(const Record& record) {
    Entries object = Entries::object();
    addFields(object, record);
    return object.onOneLine();
}

} // namespace tourwright::json
