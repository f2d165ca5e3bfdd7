#pragma once

#include "importing/record_kind.h"

#include <QHash>
#include <QString>

#include <array>
#include <unordered_map>

namespace tourwright::ui {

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
