#include "importing/remembered_layouts.h"

#include "importing/reading/words.h"
#include "model/error.h"

#include <QCryptographicHash>
#include <QSettings>

#include <ranges>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

/// Empty if there is no header.
QString layoutKey(const sheets::Sheet& sheet, std::optional<int> headerRow) {
    std::string header;
    for (const std::string& heading : importing::headingsOf(sheet, headerRow)) {
        header += importing::folded(heading) + '\n';
    }
    if (header.find_first_not_of('\n') == std::string::npos) {
        return {};
    }
    return u"importLayouts/"_s +
           QString::fromLatin1(QCryptographicHash::hash(header, QCryptographicHash::Sha256).toHex());
}

template <class Enum>
std::optional<Enum> storedChoice(const QVariantMap& stored, const QString& key, Enum last) {
    const int value = stored.value(key, -1).toInt();
    return value >= 0 && value <= static_cast<int>(last) ? std::optional(static_cast<Enum>(value))
                                                         : std::nullopt;
}

SheetLayout storedLayout(const QVariantMap& stored) {
    SheetLayout layout{storedChoice(stored, u"kind"_s, RecordKind::Location),
                       {.decimalMark = storedChoice(stored, u"decimalMark"_s, importing::DecimalMark::Comma),
                        .repeats = storedChoice(stored, u"repeats"_s, importing::Repeats::Skip),
                        .keepsUnusedAsNotes = stored.value(u"notes"_s).toBool()}};
    const QVariantMap columns = layout.kind ? stored.value(u"columns"_s).toMap() : QVariantMap();
    for (const auto& [column, use] : columns.asKeyValueRange()) {
        layout.choices.columns[column.toUInt()] =
            importing::parseColumnUse(use.toString().toStdString(), *layout.kind);
    }
    return layout;
}

} // namespace

std::optional<SheetLayout> recallLayout(const sheets::Sheet& sheet) {
    constexpr std::size_t rowsTried = 12;
    const QSettings settings;
    // The planner may have had to point out the header, and the titles above it vary.
    std::vector<std::optional<int>> headerRows{std::nullopt};
    for (const sheets::Row& row : sheet.rows | std::views::take(rowsTried)) {
        headerRows.emplace_back(row.number);
    }
    const sheets::Sheet top{
        .rows = {sheet.rows.begin(),
                 sheet.rows.begin() + std::min<std::ptrdiff_t>(std::ssize(sheet.rows), 100)},
        .separator = sheet.separator};
    for (const std::optional<int> headerRow : headerRows) {
        const QString key = top.rows.empty() ? QString() : layoutKey(top, headerRow);
        if (key.isEmpty() || !settings.contains(key)) {
            continue;
        }
        try {
            SheetLayout layout = storedLayout(settings.value(key).toMap());
            layout.choices.headerRow = headerRow;
            return layout;
        } catch (const InputError&) {
            // A later version has stored a field that this one lacks.
            return std::nullopt;
        }
    }
    return std::nullopt;
}

void rememberLayout(const sheets::Sheet& sheet, const SheetLayout& layout) {
    const QString key = layoutKey(sheet, layout.choices.headerRow);
    if (key.isEmpty()) {
        return;
    }
    const auto numberOf = [](const auto& choice) { return choice ? static_cast<int>(*choice) : -1; };
    QVariantMap columns;
    for (const auto& [column, use] : layout.choices.columns) {
        columns[QString::number(column)] = QString::fromStdString(use.spelling());
    }
    QSettings().setValue(key, QVariantMap{{u"kind"_s, numberOf(layout.kind)},
                                          {u"decimalMark"_s, numberOf(layout.choices.decimalMark)},
                                          {u"repeats"_s, numberOf(layout.choices.repeats)},
                                          {u"notes"_s, layout.choices.keepsUnusedAsNotes},
                                          {u"columns"_s, columns}});
}

} // namespace tourwright::ui
