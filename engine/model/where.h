#pragma once

#include "model/plan.h"

namespace tourwright {

/// Such as: order "A7". A tour goes by the id of its vehicle.
template <class Record>
Text recordName(std::string_view id);

template <>
Text recordName<Location>(std::string_view id);
template <>
Text recordName<Vehicle>(std::string_view id);
template <>
Text recordName<Trailer>(std::string_view id);
template <>
Text recordName<Driver>(std::string_view id);
template <>
Text recordName<Order>(std::string_view id);
template <>
Text recordName<Tour>(std::string_view id);

/// The way to a value within a problem or a plan, such as: order "A7", delivery no. 2, service.
/// It costs nothing until a message needs it, since it only points to its parent and its words.
/// Those must outlive it.
class Where {
public:
    /// The whole problem or plan.
    Where() = default;

    /// Starts afresh at a record that has a name of its own.
    template <class Record>
    static Where record(std::string_view id) {
        Where where;
        where.name_ = &recordName<Record>;
        where.word_ = id;
        return where;
    }

    /// The window says `label`, a string literal, in place of the key.
    Where key(std::string_view key, const char* label = nullptr) const;
    /// Messages count from 1.
    Where item(std::size_t index) const;

    /// Throws an InputError that says where the fault is, and then `fault`.
    [[noreturn]] void refuse(const Text& fault) const;

private:
    Text text() const;

    const Where* parent_ = nullptr;
    Text (*name_)(std::string_view) = nullptr;
    std::string_view word_;
    const char* label_ = nullptr;
    std::optional<std::size_t> index_;
};

} // namespace tourwright
