#pragma once

#include "document/selection.h"

#include <QList>

class QAction;
class QTableView;

namespace tourwright {
struct Project;
}

namespace tourwright::ui {

class ArrangedRecords;
class Document;
class RecordModel;

/// What can be done with the rows of a table: add, duplicate, remove, copy and paste.
class RowCommands : public QObject {
    Q_OBJECT

public:
    RowCommands(Document& document, RecordKind kind, RecordModel& model, ArrangedRecords& arranged,
                QTableView& view);

    /// Add, Duplicate and Remove come first.
    const QList<QAction*>& actions() const { return actions_; }
    /// The model's rows, from top to bottom as they are shown.
    std::vector<int> selectedRows() const;
    Selection::Ids selectedIds() const;

signals:
    void added(const Selection::Ids& ids);
    void refused(const QString& reason);

private:
    void add();
    void duplicate();
    void askAndRemove();
    void copyRows();
    void copyCell();
    void paste();
    std::vector<int> shownColumns() const;
    /// `failure` takes the reason as its %1.
    bool attempt(const QString& stepName, const QString& failure,
                 const std::function<void(Project&)>& change);

    Document& document_;
    RecordKind kind_;
    RecordModel& model_;
    ArrangedRecords& arranged_;
    QTableView& view_;
    QList<QAction*> actions_;
};

} // namespace tourwright::ui
