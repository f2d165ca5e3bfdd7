#pragma once

#include "model/problem.h"

#include <array>
#include <tuple>

namespace tourwright {

enum class RecordKind { Order, Vehicle, Driver, Trailer, Location };

inline constexpr std::array recordKinds{RecordKind::Order, RecordKind::Vehicle, RecordKind::Driver,
                                        RecordKind::Trailer, RecordKind::Location};

/// The problem's list of this type of record.
template <class Record>
auto& listOf(auto& problem) {
    constexpr std::tuple lists{&Problem::orders, &Problem::vehicles, &Problem::drivers, &Problem::trailers,
                               &Problem::locations};
    return problem.*std::get<std::vector<Record> Problem::*>(lists);
}

template <class Record>
inline constexpr RecordKind kindOf = std::is_same_v<Record, Order>     ? RecordKind::Order
                                     : std::is_same_v<Record, Vehicle> ? RecordKind::Vehicle
                                     : std::is_same_v<Record, Driver>  ? RecordKind::Driver
                                     : std::is_same_v<Record, Trailer> ? RecordKind::Trailer
                                                                       : RecordKind::Location;

/// Calls `visit.operator()<Record>()` with the type that `kind` stands for.
decltype(auto) withRecordType(RecordKind kind, auto&& visit) {
    switch (kind) {
    case RecordKind::Order: return visit.template operator()<Order>();
    case RecordKind::Vehicle: return visit.template operator()<Vehicle>();
    case RecordKind::Driver: return visit.template operator()<Driver>();
    case RecordKind::Trailer: return visit.template operator()<Trailer>();
    case RecordKind::Location: break;
    }
    return visit.template operator()<Location>();
}

} // namespace tourwright
