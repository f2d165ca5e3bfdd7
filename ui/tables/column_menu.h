#pragma once

#include "document/records.h"

#include <QObject>

class QMenu;
class QTableView;

namespace tourwright::ui {

class ArrangedRecords;
class RecordModel;

/// Filters a table by the values in a column, and hides columns. The hidden ones are remembered.
class ColumnMenu : public QObject {
    Q_OBJECT

public:
    ColumnMenu(RecordKind kind, const RecordModel& model, ArrangedRecords& arranged, QTableView& view);

    /// The commands for one column.
    void addTo(QMenu& menu, int column);
    /// `anchor` is in the screen's coordinates.
    void chooseColumns(const QRect& anchor);
    void chooseValues(int column);

private:
    QRect headerRect(int column) const;
    void hideColumns(const QStringList& keys);

    RecordKind kind_;
    const RecordModel& model_;
    ArrangedRecords& arranged_;
    QTableView& view_;
};

} // namespace tourwright::ui
