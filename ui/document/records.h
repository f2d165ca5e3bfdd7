#pragma once

#include "model/problem.h"

#include <QHash>
#include <QString>

#include <array>
#include <tuple>
#include <unordered_map>

namespace tourwright::ui {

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

/// An unchanging copy of a problem, with its records found by id in constant time.
class Records {
public:
    struct Entry {
        std::string id;
        /// The record's name, or else its id.
        QString label;
        bool operator==(const Entry&) const = default;
    };

    explicit Records(Problem problem = {});

    const Problem& problem() const { return problem_; }
    const std::vector<Entry>& entries(RecordKind kind) const { return indexOf(kind).entries; }
    std::optional<int> rowOf(RecordKind kind, const std::string& id) const;
    /// The record with this id, or else the only one with this name, in any case.
    std::optional<int> rowNamed(RecordKind kind, const QString& name) const;
    QString labelOf(RecordKind kind, const std::string& id) const;

    template <class Record>
    const Record* find(const Id<Record>& id) const {
        const auto row = rowOf(kindOf<Record>, id.text());
        return row ? &listOf<Record>(problem_)[*row] : nullptr;
    }

    template <class Record>
    QString labelOf(const Id<Record>& id) const {
        return labelOf(kindOf<Record>, id.text());
    }

private:
    struct Index {
        std::vector<Entry> entries;
        std::unordered_map<std::string, int> rows;
        QMultiHash<QString, int> rowsByLabel;
    };

    const Index& indexOf(RecordKind kind) const { return indices_[static_cast<std::size_t>(kind)]; }

    Problem problem_;
    std::array<Index, recordKinds.size()> indices_;
};

/// The stop that stands for the whole order: its first delivery option, or else its first pickup option.
auto& mainStopOf(auto& order) {
    return order.delivery.empty() ? order.pickup.front() : order.delivery.front();
}

} // namespace tourwright::ui
