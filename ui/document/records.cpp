#include "document/records.h"

namespace tourwright::ui {

Records::Records(Problem problem) : problem_(std::move(problem)) {
    for (const RecordKind kind : recordKinds) {
        Index& index = indices_[static_cast<std::size_t>(kind)];
        withRecordType(kind, [&]<class Record> {
            for (const Record& record : listOf<Record>(problem_)) {
                const std::string& id = record.id.text();
                const auto row = static_cast<int>(index.entries.size());
                index.entries.push_back({id, QString::fromStdString(record.name.empty() ? id : record.name)});
                index.rows.emplace(id, row);
                index.rowsByLabel.insert(index.entries.back().label.toCaseFolded(), row);
            }
        });
    }
}

std::optional<int> Records::rowOf(RecordKind kind, const std::string& id) const {
    const auto& rows = indexOf(kind).rows;
    const auto found = rows.find(id);
    return found == rows.end() ? std::nullopt : std::optional(found->second);
}

std::optional<int> Records::rowNamed(RecordKind kind, const QString& name) const {
    if (const auto row = rowOf(kind, name.toStdString())) {
        return row;
    }
    const auto [first, last] = indexOf(kind).rowsByLabel.equal_range(name.toCaseFolded());
    return first != last && std::next(first) == last ? std::optional(*first) : std::nullopt;
}

QString Records::labelOf(RecordKind kind, const std::string& id) const {
    const auto row = rowOf(kind, id);
    return row ? entries(kind)[*row].label : QString::fromStdString(id);
}

} // namespace tourwright::ui
