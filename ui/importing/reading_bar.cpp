#include "importing/reading_bar.h"

#include "tables/record_table.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>

#include <ranges>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

constexpr std::array<char, 5> offeredSeparators{0, ',', ';', '\t', '|'};

/// The first item of a choice stands for no value.
template <class Enum>
std::optional<Enum> chosenIn(const QComboBox* choice) {
    return choice->currentIndex() > 0 ? std::optional(static_cast<Enum>(choice->currentIndex() - 1))
                                      : std::nullopt;
}

template <class Enum>
void setChosen(QComboBox* choice, std::optional<Enum> value) {
    choice->setCurrentIndex(value ? static_cast<int>(*value) + 1 : 0);
}

QStringList tableTitles() {
    QStringList titles;
    std::ranges::transform(recordKinds, std::back_inserter(titles), &RecordTable::titleOf);
    return titles;
}

} // namespace

ReadingBar::ReadingBar(ImportDraft& draft)
    : draft_(draft),
      grid_(new QGridLayout(this)),
      sheet_(addChoice("sheet", tr("&Sheet"), {})),
      kind_(addChoice("kind", tr("&Import as"), QStringList{tr("Leave out")} + tableTitles())),
      headerRow_(addChoice("headerRow", tr("&Header"), {})),
      decimalMark_(addChoice("decimalMark", tr("&Decimal mark"),
                             {tr("As found"), tr("Point: 1,234.5"), tr("Comma: 1.234,5")})),
      repeats_(
          addChoice("repeats", tr("&Repeated IDs"),
                    {tr("As found"), tr("Keep each row"), tr("Add up the goods"), tr("Keep the first")})),
      separator_(addChoice("separator", tr("Se&parator"),
                           {tr("As found"), tr("Comma"), tr("Semicolon"), tr("Tab"), tr("Bar")})),
      encoding_(addChoice("encoding", tr("&Encoding"),
                          {tr("As found"), u"UTF-8"_s, u"UTF-16"_s, u"windows-1252"_s, u"windows-1250"_s,
                           u"windows-1251"_s, u"windows-1253"_s, u"windows-1254"_s, u"windows-1257"_s,
                           u"CP850"_s, u"macintosh"_s})) {
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(3);
    grid_->setHorizontalSpacing(10);
    grid_->setColumnStretch(grid_->columnCount(), 1);
    sheet_->setMaximumWidth(fontMetrics().height() * 12);
    connect(sheet_, &QComboBox::activated, this, [this] {
        display();
        emit sheetChanged();
    });
    for (const QComboBox* choice : {kind_, headerRow_, decimalMark_, repeats_}) {
        connect(choice, &QComboBox::activated, this, &ReadingBar::takeLayout);
    }
    for (const QComboBox* choice : {separator_, encoding_}) {
        connect(choice, &QComboBox::activated, this, &ReadingBar::takeFormat);
    }
    connect(&draft, &ImportDraft::read, this, &ReadingBar::listSheets);
    connect(&draft, &ImportDraft::changed, this, &ReadingBar::display);
    hide();
}

std::size_t ReadingBar::sheet() const {
    return std::max(0, sheet_->currentIndex());
}

QComboBox* ReadingBar::addChoice(const char* name, const QString& label, const QStringList& items) {
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->addItems(items);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* title = new QLabel(label);
    title->setBuddy(choice);
    title->setProperty("tone", u"muted"_s);
    const int column = grid_->count() / 2;
    grid_->addWidget(title, 0, column);
    grid_->addWidget(choice, 1, column);
    return choice;
}

void ReadingBar::setOffered(QComboBox* choice, bool offered) {
    choice->setVisible(offered);
    grid_->itemAt(grid_->indexOf(choice) - 1)->widget()->setVisible(offered);
}

void ReadingBar::listSheets() {
    const sheets::Workbook& workbook = *draft_.preview().workbook;
    sheet_->clear();
    for (const sheets::Sheet& each : workbook.sheets) {
        sheet_->addItem(QString::fromStdString(each.name));
    }
    // Orders are what a planner checks first.
    const auto rank = [this](int each) {
        const std::optional<RecordKind> kind = draft_.layoutOf(each).kind;
        return std::pair(!kind, kind);
    };
    sheet_->setCurrentIndex(std::ranges::min(std::views::iota(0, sheet_->count()), {}, rank));
    setOffered(sheet_, workbook.sheets.size() > 1);
    setOffered(separator_, !workbook.encoding.empty());
    setOffered(encoding_, !workbook.encoding.empty());
    show();
}

void ReadingBar::display() {
    if (!draft_.preview().workbook) {
        return;
    }
    const SheetLayout& layout = draft_.layoutOf(sheet());
    setChosen(kind_, layout.kind);
    setChosen(decimalMark_, layout.choices.decimalMark);
    setChosen(repeats_, layout.choices.repeats);
    displayHeaderRows(layout);
    for (QComboBox* choice : {headerRow_, decimalMark_, repeats_}) {
        choice->setEnabled(layout.kind.has_value());
    }
}

void ReadingBar::displayHeaderRows(const SheetLayout& layout) {
    constexpr std::size_t rowsOffered = 50;
    headerRow_->clear();
    headerRow_->addItem(tr("As found"));
    headerRow_->addItem(tr("None"), 0);
    for (const sheets::Row& row :
         draft_.preview().workbook->sheets[sheet()].rows | std::views::take(rowsOffered)) {
        headerRow_->addItem(tr("Row %1").arg(row.number), row.number);
    }
    headerRow_->setCurrentIndex(layout.choices.headerRow ? headerRow_->findData(*layout.choices.headerRow)
                                                         : 0);
}

void ReadingBar::takeLayout() {
    SheetLayout layout = draft_.layoutOf(sheet());
    const auto kind = chosenIn<RecordKind>(kind_);
    // The fields of one kind of record are not those of another.
    if (std::exchange(layout.kind, kind) != kind) {
        layout.choices.columns.clear();
    }
    layout.choices.headerRow =
        headerRow_->currentIndex() > 0 ? std::optional(headerRow_->currentData().toInt()) : std::nullopt;
    layout.choices.decimalMark = chosenIn<importing::DecimalMark>(decimalMark_);
    layout.choices.repeats = chosenIn<importing::Repeats>(repeats_);
    draft_.setLayout(sheet(), std::move(layout));
}

void ReadingBar::takeFormat() {
    draft_.setFormat({encoding_->currentIndex() > 0 ? encoding_->currentText().toStdString() : std::string(),
                      offeredSeparators.at(separator_->currentIndex())});
}

} // namespace tourwright::ui
