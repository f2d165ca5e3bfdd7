#include "tables/clipboard_rows.h"

#include "common/format.h"
#include "document/record_edits.h"
#include "model/error.h"
#include "sheets/inert_text.h"

#include <QLocale>
#include <QRegularExpression>

#include <numeric>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

using ColumnList = std::vector<const Column*>;

/// Null for a cell that is no heading.
ColumnList columnsHeaded(const QStringList& cells, RecordKind kind) {
    ColumnList known{&tourColumn()};
    for (const Column& column : columnsOf(kind)) {
        known.push_back(&column);
    }
    ColumnList columns;
    for (const QString& cell : cells) {
        const auto found = std::ranges::find_if(known, [&](const Column* column) {
            return column->title.compare(cell.trimmed(), Qt::CaseInsensitive) == 0;
        });
        columns.push_back(found == known.end() ? nullptr : *found);
    }
    return columns;
}

/// The row's cell in the column with this key. Empty if there is none.
QString cellUnder(std::string_view key, const QStringList& cells, const ColumnList& columns) {
    const auto found = std::ranges::find(columns, key, &Column::key);
    return found == columns.end() ? QString() : cells.value(found - columns.begin()).trimmed();
}

/// A new record starts at some other record's place, which a paste must not leave it at.
void demandPlace(RecordKind kind, const Problem& problem, const QStringList& cells,
                 const ColumnList& columns) {
    const auto has = [&](std::string_view key) { return !cellUnder(key, cells, columns).isEmpty(); };
    if (kind == RecordKind::Order && !has("stop.location") && !has("delivery") && !has("pickup")) {
        refuse(ClipboardRows::tr("A new order needs a location. Paste that column too."));
    }
    if (kind == RecordKind::Location && !(has("lat") && has("lon")) && !(has("x") && has("y")) &&
        !std::holds_alternative<MatrixTravel>(problem.travel.standard)) {
        refuse(ClipboardRows::tr("A new location needs its coordinates. Paste those columns too."));
    }
}

bool readFlag(const QString& text) {
    const auto isAmong = [&](const QStringList& words) { return words.contains(text, Qt::CaseInsensitive); };
    const bool set =
        isAmong({ClipboardRows::tr("yes"), ClipboardRows::tr("true"), u"yes"_s, u"true"_s, u"x"_s, u"1"_s});
    if (!set &&
        !isAmong({ClipboardRows::tr("no"), ClipboardRows::tr("false"), u"no"_s, u"false"_s, u""_s, u"0"_s})) {
        refuse(ClipboardRows::tr("“%1” is neither yes nor no.").arg(text));
    }
    return set;
}

/// Cells that say what the record said before are left alone, since several columns show the same field.
void pasteRow(Project& project, const Records& before, int row, const QStringList& cells,
              const ColumnList& columns, qsizetype line) {
    std::vector<qsizetype> sequence(std::min<std::size_t>(cells.size(), columns.size()));
    std::iota(sequence.begin(), sequence.end(), 0);
    // An order's stops must be there before their windows are.
    std::ranges::stable_partition(sequence, [&](qsizetype at) {
        return columns[at]->key == "pickup" || columns[at]->key == "delivery";
    });
    for (const qsizetype at : sequence) {
        const Column& column = *columns[at];
        const QString text = cells[at].trimmed();
        if (!column.write || text == ClipboardRows::spell(column.read(before, row)) ||
            (text.isEmpty() && column.key == "id")) {
            continue;
        }
        try {
            column.write(project, before, row, column.input == Input::Flag ? QVariant(readFlag(text)) : text);
        } catch (const InputError& error) {
            refuse(ClipboardRows::tr("Row %1, %2: %3")
                       .arg(QString::number(line), column.title, Format::error(error)));
        }
    }
}

} // namespace

ClipboardRows::Grid ClipboardRows::parse(const QString& text) {
    static const QRegularExpression cell(
        uR"re(\G(?:"((?:[^"]++|"")*+)"|([^\t\r\n]*))(\t|\r\n|\r|\n|\z))re"_s);
    Grid grid;
    QStringList row;
    for (const QRegularExpressionMatch& match : cell.globalMatch(text)) {
        const QString words = match.captured(1).replace(u"\"\""_s, u"\""_s) + match.captured(2);
        row << QString::fromUtf8(sheets::rearmed(words.toStdString()));
        if (match.captured(3) != u"\t") {
            grid << std::exchange(row, {});
        }
    }
    while (!grid.isEmpty() && grid.last().join(QString()).isEmpty()) {
        grid.removeLast();
    }
    return grid;
}

QString ClipboardRows::spell(const Grid& grid) {
    static const QRegularExpression special(u"[\t\r\n\"]"_s);
    QString text;
    for (QStringList row : grid) {
        for (QString& cell : row) {
            bool isNumber = false;
            QLocale().toDouble(cell, &isNumber);
            cell = isNumber ? cell : QString::fromStdString(sheets::disarmed(cell.toStdString()));
            if (cell.contains(special)) {
                cell = u'"' + cell.replace(u'"', u"\"\""_s) + u'"';
            }
        }
        text += row.join(u'\t') + u'\n';
    }
    return text;
}

QString ClipboardRows::spell(const Cell& cell) {
    if (cell.checked) {
        return *cell.checked ? tr("yes") : tr("no");
    }
    return cell.text;
}

bool ClipboardRows::isHeaded(const Grid& grid, RecordKind kind) {
    return grid.size() > 1 &&
           2 * std::ranges::count(columnsHeaded(grid.first(), kind), nullptr) < grid.first().size();
}

void ClipboardRows::paste(Project& project, RecordKind kind, const Grid& grid, Target target) {
    const bool headed = isHeaded(grid, kind);
    if (headed) {
        target = {.columns = columnsHeaded(grid.first(), kind)};
    }
    if (const auto unknown = std::ranges::find(target.columns, nullptr); unknown != target.columns.end()) {
        refuse(tr("This table has no column “%1”. Rename that heading, or leave its column out.")
                   .arg(grid.first()[unknown - target.columns.begin()]));
    }
    const Records existing(project.problem);
    auto count = static_cast<int>(existing.entries(kind).size());
    std::vector<std::pair<qsizetype, int>> rowOfLine;
    for (qsizetype line = headed ? 1 : 0; line < grid.size(); ++line) {
        const std::string id = cellUnder("id", grid[line], target.columns).toStdString();
        if (std::cmp_greater(grid[line].size(), target.columns.size())) {
            refuse(
                tr("Row %1 has more cells than there are columns. Paste further to the left.").arg(line + 1));
        }
        if (line < std::ssize(target.rows)) {
            rowOfLine.emplace_back(line, target.rows[line]);
        } else if (const auto row = existing.rowOf(kind, id); row && headed) {
            rowOfLine.emplace_back(line, *row);
        } else if (!grid[line].join(QString()).isEmpty()) {
            demandPlace(kind, project.problem, grid[line], target.columns);
            RecordEdits::add(project, kind, id);
            rowOfLine.emplace_back(line, count++);
        }
    }
    const Records before(project.problem);
    for (const auto& [line, row] : rowOfLine) {
        pasteRow(project, before, row, grid[line], target.columns, line + 1);
    }
}

} // namespace tourwright::ui
