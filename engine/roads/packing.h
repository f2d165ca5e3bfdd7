#pragma once

#include <cstdint>
#include <cstring>
#include <string>
#include <vector>

// Plain values, and vectors and strings of them, as the bytes of a DiskCache entry:
//
//     cache.keep(name, pack(points, names));
//     unpack(*cache.find(name), points, names);

namespace tourwright {
namespace packing {

template <class Value>
concept Plain = std::is_trivially_copyable_v<Value>;

template <class List>
concept PlainList = !Plain<List> && Plain<typename List::value_type>;

std::size_t sizeOf(const Plain auto& value) {
    return sizeof value;
}

template <PlainList List>
std::size_t sizeOf(const List& list) {
    return sizeof(std::uint64_t) + list.size() * sizeof(typename List::value_type);
}

void append(std::string& bytes, const Plain auto& value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

template <PlainList List>
void append(std::string& bytes, const List& list) {
    append(bytes, std::uint64_t{list.size()});
    bytes.append(reinterpret_cast<const char*>(list.data()), list.size() * sizeof(typename List::value_type));
}

bool take(std::string_view& bytes, Plain auto& value) {
    if (bytes.size() < sizeof value) {
        return false;
    }
    bytes.copy(reinterpret_cast<char*>(&value), sizeof value);
    bytes.remove_prefix(sizeof value);
    return true;
}

template <PlainList List>
bool take(std::string_view& bytes, List& list) {
    constexpr std::size_t each = sizeof(typename List::value_type);
    std::uint64_t count = 0;
    if (!take(bytes, count) || count > bytes.size() / each) {
        return false;
    }
    list.resize(count);
    bytes.remove_prefix(bytes.copy(reinterpret_cast<char*>(list.data()), count * each));
    return true;
}

} // namespace packing

std::string pack(const auto&... values) {
    std::string bytes;
    bytes.reserve((packing::sizeOf(values) + ...));
    (packing::append(bytes, values), ...);
    return bytes;
}

/// Whether the bytes held just such values.
[[nodiscard]] bool unpack(std::string_view bytes, auto&... values) {
    return (packing::take(bytes, values) && ...) && bytes.empty();
}

} // namespace tourwright
