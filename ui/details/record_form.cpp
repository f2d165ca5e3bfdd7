#include "details/record_form.h"

#include "document/document.h"
#include "editors/form.h"
#include "tables/column_edits.h"

#include <QTimer>

namespace tourwright::ui {

RecordForm::RecordForm(Document& document, Selection& selection)
    : document_(document), selection_(selection), form_(new Form(document)), records_(document.records()) {
    setObjectName(QStringLiteral("recordForm"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setWidget(form_);
    connect(&document, &Document::opened, this, [this] {
        ids_.clear();
        refresh();
    });
    connect(&document, &Document::recordsChanged, this, &RecordForm::followRecords);
    connect(&selection, &Selection::changed, this, [this] {
        if (kind_ != selection_.kind() || ids_ != selection_.ids()) {
            form_->finishInput();
            kind_ = selection_.kind();
            ids_ = selection_.ids();
            refresh();
        }
    });
    connect(form_, &Form::refused, this, [this](QWidget* reason) {
        // Once the layout has made room for it.
        QTimer::singleShot(std::chrono::milliseconds(20), reason,
                           [this, reason] { ensureWidgetVisible(reason, 0, 8); });
    });
}

void RecordForm::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    refresh();
}

void RecordForm::followRecords() {
    const auto before = std::exchange(records_, document_.records());
    const std::vector<int> rows = rowsOf(*before, kind_, ids_);
    const bool renamed = rows.size() == 1 && rowsOf(*records_, kind_, ids_).empty() &&
                         before->entries(kind_).size() == records_->entries(kind_).size();
    if (renamed) {
        const bool selected = selection_.kind() == kind_ && selection_.ids() == ids_;
        ids_ = {records_->entries(kind_)[rows.front()].id};
        if (selected) {
            selection_.select(kind_, ids_);
        }
    }
    refresh();
}

void RecordForm::refresh() {
    const Records& records = *document_.records();
    const std::vector<int> rows = isVisible() ? rowsOf(records, kind_, ids_) : std::vector<int>();
    if (rows.empty()) {
        form_->display({}, {}, {});
    } else {
        form_->display(sectionsFor(records, kind_, rows), rows, ColumnEdits::subjectOf(records, kind_, rows));
    }
}

std::vector<int> rowsOf(const Records& records, RecordKind kind, const Selection::Ids& ids) {
    std::vector<int> rows;
    for (const std::string& id : ids) {
        if (const auto row = records.rowOf(kind, id)) {
            rows.push_back(*row);
        }
    }
    return rows;
}

} // namespace tourwright::ui
