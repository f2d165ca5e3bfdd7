#pragma once

#include "document/records.h"
#include "model/project.h"

#include <QVariant>

#include <functional>

namespace tourwright::ui {

struct Cell {
    QString text;
    /// What sorts the cell, where its text would not.
    std::optional<double> rank;
    std::optional<bool> checked;
};

/// One field of a kind of record, as tables and forms show and change it.
struct Column {
    /// The field's key in files, with that of the field around it: "cost.per_km".
    std::string key;
    QString title;
    bool numeric = false;
    /// The kind of record that the cell names, so that an editor can offer them.
    std::optional<RecordKind> refersTo;
    std::function<Cell(const Records&, int row)> read;
    /// Takes a text, or a bool for a check box; `records` are those of the project. Throws an InputError
    /// with the reason for refusing the value. Null if the column cannot be edited.
    std::function<void(Project&, const Records& records, int row, const QVariant& value)> write;
};

/// The first two are the ID and the name.
const std::vector<Column>& columnsOf(RecordKind kind);

} // namespace tourwright::ui
