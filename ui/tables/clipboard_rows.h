#pragma once

#include "tables/columns.h"

#include <QCoreApplication>

namespace tourwright::ui {

/// Rows of cells as spreadsheets put them on the clipboard: tabs between cells, and quotes around a cell
/// that holds a tab, a quote or a line break.
class ClipboardRows {
    Q_DECLARE_TR_FUNCTIONS(ClipboardRows)

public:
    using Grid = QList<QStringList>;

    /// Where cells without a heading go: columns from left to right, and rows from top to bottom.
    struct Target {
        std::vector<const Column*> columns;
        std::vector<int> rows;
    };

    static Grid parse(const QString& text);
    static QString spell(const Grid& grid);
    static QString spell(const Cell& cell);

    /// Whether most cells of the first row are the headings of columns.
    static bool isHeaded(const Grid& grid, RecordKind kind);

    /// If the first row holds headings, each further row changes the record with its ID,
    /// or adds one. Otherwise the cells go to the target, and rows beyond it are added. Cells of columns that
    /// cannot be edited are passed over. For use within Document::edit(); a refusal names row and column.
    static void paste(Project& project, RecordKind kind, const Grid& grid, Target target);
};

} // namespace tourwright::ui
