#include "formats/json/node.h"

#include "model/keys.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace tourwright::json {
namespace {

/// Up to here a double holds every whole number.
constexpr double largestWhole = 9e15;

Text describe(const nlohmann::json& value) {
    constexpr std::size_t longestShown = 60;
    if (value.is_object()) {
        return Text("an object");
    }
    if (value.is_array() || value.is_binary()) {
        return Text("a list");
    }
    if (!value.is_string()) {
        return Text::verbatim(value.dump());
    }
    const auto& text = value.get_ref<const std::string&>();
    return text.size() > longestShown ? Text("a long text") : Text("the text \"%1\"", text);
}

std::string listed(std::span<const std::string_view> keys) {
    std::string list;
    for (const std::string_view key : keys) {
        list.append(list.empty() ? "\"" : ", \"").append(key).append("\"");
    }
    return list;
}

} // namespace

void Node::refuseType(const Text& wanted) const {
    refuse(Text("Found %1. Write %2.", describe(*value_), wanted));
}

bool Node::isNull() const {
    return value_->is_null();
}

bool Node::isList() const {
    return value_->is_array();
}

bool Node::isObject() const {
    return value_->is_object();
}

bool Node::flag() const {
    if (!value_->is_boolean()) {
        refuseType(Text("true or false, without quotes"));
    }
    return value_->get<bool>();
}

double Node::number() const {
    if (!value_->is_number()) {
        refuseType(Text("a number such as 12 or 0.5, without quotes"));
    }
    return value_->get<double>();
}

std::int64_t Node::whole() const {
    if (!value_->is_number() || number() != std::floor(number())) {
        refuseType(Text("a whole number, without quotes"));
    }
    if (std::abs(number()) > largestWhole) {
        refuseType(Text("a smaller number"));
    }
    return std::llround(number());
}

std::int64_t Node::thousandths() const {
    const auto count = toThousandths(number());
    if (!count) {
        refuseType(std::abs(number()) * thousand > largestWhole ? Text("a smaller number")
                                                                : Text("it with at most three decimals"));
    }
    return *count;
}

Seconds Node::time() const {
    if (value_->is_number() && number() == std::floor(number())) {
        return Seconds(whole());
    }
    const auto clock = value_->is_string() ? parseClock(text()) : std::nullopt;
    if (!clock) {
        refuseType(Text("\"H:MM\", \"H:MM:SS\", or whole seconds without quotes"));
    }
    return *clock;
}

const std::string& Node::text() const {
    if (!value_->is_string()) {
        refuseType(Text("text in quotes"));
    }
    return value_->get_ref<const std::string&>();
}

std::string Node::name() const {
    if (value_->is_string()) {
        return text();
    }
    return value_->is_number_integer() ? value_->dump() : std::to_string(whole());
}

std::size_t Node::choice(std::span<const std::string_view> keys) const {
    const auto index = value_->is_string() ? indexOfKey(keys, text()) : std::nullopt;
    if (!index) {
        refuseType(keys.size() == 1 ? Text::verbatim(listed(keys)) : Text("one of %1", listed(keys)));
    }
    return *index;
}

std::size_t Node::size() const {
    if (!isList()) {
        refuseType(Text("a list in square brackets"));
    }
    return value_->size();
}

Node Node::item(std::size_t index) const {
    return {value_->at(index), where_.item(index)};
}

void Node::appendRowTo(std::vector<std::int32_t>& entries) const {
    if (value_->is_binary()) {
        const std::vector<std::uint8_t>& bytes = value_->get_binary();
        const std::size_t before = entries.size();
        entries.resize(before + bytes.size() / sizeof(std::int32_t));
        std::ranges::copy(bytes, reinterpret_cast<std::uint8_t*>(entries.data() + before));
        return;
    }
    for (std::size_t column = 0; column < size(); ++column) {
        const Node entry = item(column);
        const std::int64_t amount = entry.isNull() ? TravelMatrix::noRoad : entry.whole();
        if (!entry.isNull() && (amount < 0 || !std::in_range<std::int32_t>(amount))) {
            entry.refuseType(Text("a number from 0 to %1, or null where there is no road",
                                  std::numeric_limits<std::int32_t>::max()));
        }
        entries.push_back(static_cast<std::int32_t>(amount));
    }
}

std::vector<std::string_view> Node::keys() const {
    std::vector<std::string_view> present;
    for (auto member = object().begin(); member != value_->end(); ++member) {
        if (!member->is_null()) {
            present.emplace_back(member.key());
        }
    }
    return present;
}

std::optional<Node> Node::find(std::string_view key) const {
    const auto member = object().find(key);
    if (member == value_->end() || member->is_null()) {
        return std::nullopt;
    }
    return Node(*member, where_.key(member.key()));
}

Node Node::get(std::string_view key) const {
    const auto member = find(key);
    if (!member) {
        refuse(Text("\"%1\" is missing. Add it.", key));
    }
    return *member;
}

void Node::refuseKeysBut(std::span<const std::string_view> known) const {
    for (auto member = object().begin(); member != value_->end(); ++member) {
        if (!indexOfKey(known, member.key())) {
            refuse(Text("The key \"%1\" is unknown. Correct or remove it; the nearest known key is \"%2\".",
                        member.key(), nearestKey(known, member.key())));
        }
    }
}

std::string_view Node::textUnder(std::string_view key) const {
    const auto member = value_->find(key);
    return member != value_->end() && member->is_string() ? member->get_ref<const std::string&>()
                                                          : std::string_view();
}

const nlohmann::json& Node::object() const {
    if (!value_->is_object()) {
        refuseType(Text("an object in curly brackets"));
    }
    return *value_;
}

} // namespace tourwright::json
