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
    bool operator==(const Cell&) const = default;
};

/// How a value is entered.
enum class Input { Words, Flag, Clock, Duration, Choice, Pick, PickMany, Window, Windows, Pauses, Load };

/// One field of a kind of record, as tables and forms show and change it.
struct Column {
    /// The field's key in files, with that of the field around it: "cost.per_km".
    std::string key;
    QString title;
    Input input = Input::Words;
    bool numeric = false;
    /// What an empty cell means, such as "No limit".
    QString whenEmpty;
    /// An empty cell stands for a default, and the word "none" for an empty list.
    bool mayBeNone = false;
    /// What an editor may offer. Null if there is nothing.
    std::function<QStringList(const Records&)> choices;
    std::function<Cell(const Records&, int row)> read;
    /// Takes a text, or a bool for a check box; `records` are those of the project. Throws an InputError
    /// with the reason for refusing the value. Null if the column cannot be edited.
    std::function<void(Project&, const Records& records, int row, const QVariant& value)> write;
};

/// The first two are the ID and the name.
const std::vector<Column>& columnsOf(RecordKind kind);

/// The heading of the column that says where a record is in the plan. It has no way to read or write.
const Column& tourColumn();

enum class OrderList { Pickups, Deliveries, Products };

/// The fields of one of an order's stop options or products, with keys such as "delivery[0].windows".
std::vector<Column> itemColumns(OrderList list, std::size_t item);

// The project has one of each of these, so they ignore the row.

std::vector<Column> settingsColumns();
/// The fields of travel of this kind, an index into TravelSource. Writing one gives the profile that kind.
/// The standard travel is the profile with no name.
std::vector<Column> travelColumns(const std::string& profile, std::size_t kind);

} // namespace tourwright::ui
