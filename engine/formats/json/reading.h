#pragma once

#include "formats/json/node.h"
#include "model/fields.h"
#include "model/keys.h"

// read(node, value) for each type of field. Ranges and references are left to validation.

namespace tourwright::json {

/// Refuses a document of another format, or of a newer version.
void checkHeader(const Node& root, std::string_view format);

/// Neither is validated yet.
Problem readProblem(const Node& root);
Plan readPlan(const Node& root, const Problem& problem);

void read(const Node& node, bool& flag);
void read(const Node& node, int& number);
void read(const Node& node, double& number);
void read(const Node& node, std::string& text);
void read(const Node& node, Text& text);
void read(const Node& node, Seconds& time);
void read(const Node& node, TimeWindow& window);
void read(const Node& node, Load& load);
void read(const Node& node, PauseRule& pause);

template <class Unit>
void read(const Node& node, Amount<Unit>& amount) {
    amount = Amount<Unit>(node.thousandths());
}

template <class Record>
void read(const Node& node, Id<Record>& id) {
    id = Id<Record>(node.text());
}

template <Enumeration Enum>
void read(const Node& node, Enum& value) {
    value = static_cast<Enum>(node.choice(Keys<Enum>::all));
}

template <class Value>
void read(const Node& node, std::optional<Value>& value) {
    read(node, value.emplace());
}

template <class Item>
void read(const Node& node, std::vector<Item>& items) {
    for (std::size_t at = 0; at < node.size(); ++at) {
        read(node.item(at), items.emplace_back());
    }
}

/// Leaves `value` as it is if the object lacks the key.
void readMember(const Node& object, std::string_view key, auto& value) {
    if (const auto member = object.find(key)) {
        read(*member, value);
    }
}

/// `known` are keys that the caller reads itself.
template <Described Record>
void readFields(const Node& object, Record& record, std::vector<std::string_view> known = {}) {
    forEachField<Record>([&](const FieldInfo& field) { known.push_back(field.key); });
    object.refuseKeysBut(known);
    forEachField<Record>([&](const auto& field) {
        if (const auto member = field.required ? object.get(field.key) : object.find(field.key)) {
            read(*member, record.*field.member);
        }
    });
}

template <Described Record>
void read(const Node& node, Record& record) {
    if constexpr (requires { record.id; }) {
        readFields(node.namedBy<Record>("id"), record);
    } else {
        readFields(node, record);
    }
}

} // namespace tourwright::json
