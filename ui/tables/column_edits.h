#pragma once

#include "tables/columns.h"

#include <QCoreApplication>

namespace tourwright::ui {

class Document;

class ColumnEdits {
    Q_DECLARE_TR_FUNCTIONS(ColumnEdits)

public:
    /// "Van 2", or "3 vehicles".
    static QString subjectOf(const Records& records, RecordKind kind, const std::vector<int>& rows);

    /// Gives all these rows the value, as one named step. Throws an Error, with none of them changed.
    static void change(Document& document, const Column& column, const std::vector<int>& rows,
                       const QString& subject, const QVariant& value);
};

} // namespace tourwright::ui
