#pragma once

#include "document/selection.h"

#include <QScrollArea>

namespace tourwright::ui {

class Document;
class Form;

/// The form for the selected records. It does no work while it is hidden.
class RecordForm : public QScrollArea {
    Q_OBJECT

public:
    RecordForm(Document& document, Selection& selection);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void followRecords();
    void refresh();

    Document& document_;
    Selection& selection_;
    Form* form_;
    std::shared_ptr<const Records> records_;
    RecordKind kind_ = RecordKind::Order;
    /// Those in the form, which may lag behind the selection while typed input is entered.
    Selection::Ids ids_;
};

/// The rows of those of the records that exist.
std::vector<int> rowsOf(const Records& records, RecordKind kind, const Selection::Ids& ids);

} // namespace tourwright::ui
