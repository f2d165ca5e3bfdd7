#include "tables/column_edits.h"

#include "document/document.h"

namespace tourwright::ui {

QString ColumnEdits::subjectOf(const Records& records, RecordKind kind, const std::vector<int>& rows) {
    const auto count = static_cast<int>(rows.size());
    if (count == 1) {
        return records.entries(kind)[rows.front()].label;
    }
    switch (kind) {
    case RecordKind::Order: return tr("%n order(s)", nullptr, count);
    case RecordKind::Vehicle: return tr("%n vehicle(s)", nullptr, count);
    case RecordKind::Driver: return tr("%n driver(s)", nullptr, count);
    case RecordKind::Trailer: return tr("%n trailer(s)", nullptr, count);
    case RecordKind::Location: break;
    }
    return tr("%n location(s)", nullptr, count);
}

void ColumnEdits::change(Document& document, const Column& column, const std::vector<int>& rows,
                         const QString& subject, const QVariant& value) {
    const std::shared_ptr<const Records> records = document.records();
    document.edit(tr("Change %1 of %2").arg(column.title, subject), [&](Project& project) {
        for (const int row : rows) {
            if (column.input == Input::Flag || column.read(*records, row).text != value.toString()) {
                column.write(project, *records, row, value);
            }
        }
    });
}

} // namespace tourwright::ui
