#pragma once

#include <cassert>
#include <compare>
#include <cstdint>
#include <vector>

namespace tourwright {

/// A record's position in its list. Default-constructed, it stands for none.
template <class Record>
class Index {
public:
    constexpr Index() = default;
    constexpr explicit Index(std::integral auto position) : position_(static_cast<std::int32_t>(position)) {}

    constexpr explicit operator bool() const { return position_ >= 0; }
    constexpr std::size_t position() const { return static_cast<std::size_t>(position_); }
    constexpr auto operator<=>(const Index&) const = default;

private:
    std::int32_t position_ = -1;
};

/// Consecutive indices, for range-based loops.
template <class IndexType>
class IndexRange {
public:
    struct Iterator {
        std::size_t position;
        IndexType operator*() const { return IndexType(position); }
        void operator++() { ++position; }
        bool operator==(const Iterator&) const = default;
    };

    IndexRange() = default;
    IndexRange(std::size_t first, std::size_t last)
        : first_(static_cast<std::uint32_t>(first)), last_(static_cast<std::uint32_t>(last)) {}

    Iterator begin() const { return {first_}; }
    Iterator end() const { return {last_}; }
    bool empty() const { return first_ == last_; }
    std::size_t size() const { return last_ - first_; }
    IndexType operator[](std::size_t offset) const { return IndexType(first_ + offset); }

private:
    std::uint32_t first_ = 0;
    std::uint32_t last_ = 0;
};

/// A vector that takes only one kind of index.
template <class IndexType, class Value>
class IndexedVector : private std::vector<Value> {
    using Base = std::vector<Value>;

public:
    using Base::assign, Base::back, Base::Base, Base::begin, Base::emplace_back, Base::empty, Base::end,
        Base::push_back, Base::reserve, Base::resize, Base::size;

    decltype(auto) operator[](IndexType index) {
        assert(index.position() < size());
        return Base::operator[](index.position());
    }
    decltype(auto) operator[](IndexType index) const {
        assert(index.position() < size());
        return Base::operator[](index.position());
    }
    IndexRange<IndexType> indices() const { return {0, size()}; }
};

using LocationIndex = Index<struct Location>;
using VehicleIndex = Index<struct Vehicle>;
using TrailerIndex = Index<struct Trailer>;
using DriverIndex = Index<struct Driver>;
using OrderIndex = Index<struct Order>;

} // namespace tourwright
