#pragma once

#include "document/records.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QSortFilterProxyModel;
class QTableView;

namespace tourwright::ui {

class Document;
class RecordModel;
class Selection;

/// The page for one kind of record: a table that sorts and edits, a search box, Add and Remove.
class RecordTable : public QWidget {
    Q_OBJECT

public:
    RecordTable(Document& document, Selection& selection, RecordKind kind);

    static QString titleOf(RecordKind kind);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void setUpView();
    QLayout* makeToolRow();
    void addRecord();
    void removeRecords();
    void fitColumns();
    void publishSelection();
    void followSelection();
    void showRefusal(const QString& reason);

    Document& document_;
    Selection& selection_;
    RecordKind kind_;
    RecordModel* model_;
    QSortFilterProxyModel* sorted_;
    QTableView* view_;
    QLineEdit* search_;
    QLabel* refusal_;
    QAction* remove_;
    bool syncing_ = false;
    bool columnsFitted_ = false;
};

} // namespace tourwright::ui
