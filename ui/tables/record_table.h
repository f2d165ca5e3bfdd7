#pragma once

#include "document/selection.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QTableView;

namespace tourwright::ui {

class ArrangedRecords;
class ColumnMenu;
class Document;
class RecordModel;
class RowCommands;

/// The page for one kind of record: a table that sorts, filters and edits, below its commands and a search
/// box.
class RecordTable : public QWidget {
    Q_OBJECT

public:
    RecordTable(Document& document, Selection& selection, RecordKind kind);

    static QString titleOf(RecordKind kind);

    RecordKind kind() const { return kind_; }
    /// Those for its rows.
    QList<QAction*> commands() const;
    /// Gives the action a button beside those of the commands.
    void addTool(QAction* action);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void setUpView();
    QLayout* makeToolRow();
    void showMenu(QPoint position);
    void showAdded(const Selection::Ids& ids);
    void fitColumns();
    void publishSelection();
    void followSelection();
    void showRefusal(const QString& reason);

    Document& document_;
    Selection& selection_;
    RecordKind kind_;
    RecordModel* model_;
    ArrangedRecords* sorted_;
    QTableView* view_;
    QLineEdit* search_;
    QLabel* refusal_;
    QBoxLayout* tools_;
    RowCommands* commands_ = nullptr;
    ColumnMenu* columnMenu_ = nullptr;
    bool syncing_ = false;
    bool columnsFitted_ = false;
};

} // namespace tourwright::ui
