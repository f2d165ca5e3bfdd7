#pragma once

#include "model/where.h"

#include <nlohmann/json_fwd.hpp>

#include <span>

namespace tourwright::json {

/// A value of a Document, and the way to it. Asking for what it is not throws an InputError that says
/// where, what was found and what is wanted. A node must not outlive the node that it came from.
class Node {
public:
    Node(const nlohmann::json& value, const Where& where) : value_(&value), where_(where) {}

    /// The same value, which messages now call by this id. The id must outlive it.
    template <class Record>
    Node named(std::string_view id) const {
        return {*value_, Where::record<Record>(id)};
    }

    /// The same value, which messages now call by the id under `key`, if it has one.
    template <class Record>
    Node namedBy(std::string_view key) const {
        const std::string_view id = textUnder(key);
        return id.empty() ? *this : named<Record>(id);
    }

    [[noreturn]] void refuse(const Text& fault) const { where_.refuse(fault); }
    [[noreturn]] void refuseType(const Text& wanted) const;

    bool isNull() const;
    bool isList() const;
    bool isObject() const;

    bool flag() const;
    double number() const;
    std::int64_t whole() const;
    std::int64_t thousandths() const;
    /// Seconds, or "H:MM" or "H:MM:SS".
    Seconds time() const;
    const std::string& text() const;
    /// Text, or the digits of a whole number of any size.
    std::string name() const;
    /// The index of the text among `keys`.
    std::size_t choice(std::span<const std::string_view> keys) const;

    /// Of a list.
    std::size_t size() const;
    Node item(std::size_t index) const;
    /// Appends a row of a travel matrix.
    void appendRowTo(std::vector<std::int32_t>& entries) const;

    /// Of an object. A member that is null counts as absent.
    std::vector<std::string_view> keys() const;
    std::optional<Node> find(std::string_view key) const;
    Node get(std::string_view key) const;
    void refuseKeysBut(std::span<const std::string_view> known) const;
    /// Empty unless this is an object with text under `key`.
    std::string_view textUnder(std::string_view key) const;

private:
    const nlohmann::json& object() const;

    const nlohmann::json* value_;
    Where where_;
};

} // namespace tourwright::json
