#include "importing/import_dialog.h"

#include "common/format.h"
#include "common/theme.h"
#include "importing/mapping_table.h"
#include "importing/reading_bar.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>
#include <QTabWidget>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

constexpr int badRowsListed = 200;

QTableView* previewOf(QAbstractItemModel& model) {
    auto* view = new QTableView;
    view->setModel(&model);
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setAlternatingRowColors(true);
    view->setTabKeyNavigation(false);
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->verticalHeader()->setDefaultSectionSize(view->fontMetrics().height() + 10);
    view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    view->horizontalHeader()->setResizeContentsPrecision(30);
    view->horizontalHeader()->setMaximumSectionSize(view->fontMetrics().height() * 14);
    QObject::connect(&model, &QAbstractItemModel::modelReset, view, &QTableView::resizeColumnsToContents);
    return view;
}

std::shared_ptr<const Records> noRecords() {
    return std::make_shared<const Records>();
}

} // namespace

ImportDialog::ImportDialog(const Subject& subject, QWidget* parent)
    : QDialog(parent),
      draft_(subject.reader, subject.kind, subject.suggestsNewProject ? noRecords() : subject.records),
      bar_(new ReadingBar(draft_)),
      mapping_(new MappingTable),
      keepsNotes_(new QCheckBox(tr("&Keep the unused columns as notes for the driver"))),
      previews_(new QTabWidget),
      resultView_(previewOf(results_)),
      cellView_(previewOf(cells_)),
      remarks_(new QListWidget),
      destination_(new QComboBox),
      verdict_(new QLabel) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Import %1").arg(subject.name).replace(u"[*]"_s, u"[*][*]"_s));
    auto* panes = new QSplitter;
    panes->setChildrenCollapsible(false);
    panes->setHandleWidth(12);
    panes->addWidget(makeMappingPane());
    panes->addWidget(makePreviewPane());
    panes->setSizes({4300, 5700});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 12, 14, 12);
    column->setSpacing(10);
    column->addWidget(bar_);
    column->addWidget(panes, 1);
    column->addLayout(makeFoot(subject));
    resize(QSize(1280, 720).boundedTo(screen()->availableSize() - QSize(40, 70)));
    connect(&draft_, &ImportDraft::changed, this, &ImportDialog::display);
    connect(bar_, &ReadingBar::sheetChanged, this, &ImportDialog::display);
    display();
}

bool ImportDialog::startsNewProject() const {
    return destination_->currentIndex() == 1;
}

QString ImportDialog::whatComesIn() const {
    QStringList parts;
    for (const RecordKind kind : recordKinds) {
        const auto count = static_cast<int>(draft_.preview().sum([kind](const importing::Report& report) {
            return (report.kind == kind ? report.ids.size() : 0) +
                   (kind == RecordKind::Location ? report.depots.size() : 0);
        }));
        const std::array words{tr("%n order(s)", nullptr, count), tr("%n vehicle(s)", nullptr, count),
                               tr("%n driver(s)", nullptr, count), tr("%n trailer(s)", nullptr, count),
                               tr("%n location(s)", nullptr, count)};
        if (count > 0) {
            parts << words.at(static_cast<std::size_t>(kind));
        }
    }
    return parts.join(u", ");
}

QWidget* ImportDialog::makeMappingPane() {
    connect(mapping_, &MappingTable::corrected, this,
            [this](std::size_t column, const importing::ColumnUse& use) {
                correct([&](importing::Choices& choices) {
                    // The latest choice wins a field that only one column can have.
                    std::erase_if(choices.columns, [&](const auto& other) {
                        return use.target.field != nullptr && !use.target.field->isRepeatable &&
                               other.second.target == use.target;
                    });
                    choices.columns[column] = use;
                });
            });
    connect(keepsNotes_, &QCheckBox::clicked, this, [this](bool keeps) {
        correct([keeps](importing::Choices& choices) { choices.keepsUnusedAsNotes = keeps; });
    });
    auto* pane = new QWidget;
    auto* column = new QVBoxLayout(pane);
    column->setContentsMargins({});
    column->addWidget(mapping_);
    column->addWidget(keepsNotes_);
    return pane;
}

QWidget* ImportDialog::makePreviewPane() {
    resultView_->setObjectName(u"result"_s);
    resultView_->verticalHeader()->hide();
    previews_->addTab(resultView_, tr("Result"));
    previews_->addTab(cellView_, tr("As in the file"));
    remarks_->setObjectName(u"remarks"_s);
    remarks_->setAccessibleName(tr("What was assumed, and the bad rows"));
    remarks_->setWordWrap(true);
    remarks_->setTextElideMode(Qt::ElideNone);
    remarks_->setSpacing(2);
    remarks_->setIconSize({16, 16});
    remarks_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    remarks_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(remarks_, &QListWidget::currentRowChanged, this, &ImportDialog::showBadRow);
    auto* pane = new QSplitter(Qt::Vertical);
    pane->setChildrenCollapsible(false);
    pane->setHandleWidth(8);
    pane->addWidget(previews_);
    pane->addWidget(remarks_);
    pane->setSizes({6800, 3200});
    return pane;
}

QLayout* ImportDialog::makeFoot(const Subject& subject) {
    destination_->setObjectName(u"destination"_s);
    destination_->setAccessibleName(tr("Where it goes"));
    destination_->addItems({tr("Into the open project"), tr("Into a new project")});
    destination_->setCurrentIndex(subject.suggestsNewProject ? 1 : 0);
    connect(destination_, &QComboBox::currentIndexChanged, this, [this, records = subject.records] {
        draft_.setBase(startsNewProject() ? noRecords() : records);
    });
    verdict_->setObjectName(u"verdict"_s);
    verdict_->setTextFormat(Qt::PlainText);
    verdict_->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    confirm_ = buttons->addButton(QString(), QDialogButtonBox::AcceptRole);
    confirm_->setObjectName(u"confirm"_s);
    confirm_->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        draft_.remember();
        accept();
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* row = new QHBoxLayout;
    row->addWidget(verdict_, 1);
    row->addWidget(destination_);
    row->addWidget(buttons);
    return row;
}

const importing::Report* ImportDialog::shownReport() const {
    const auto& reports = draft_.preview().reports;
    return bar_->sheet() < reports.size() && reports[bar_->sheet()] ? &*reports[bar_->sheet()] : nullptr;
}

void ImportDialog::display() {
    displayVerdict();
    if (draft_.isBusy()) {
        return;
    }
    const ImportDraft::Preview& preview = draft_.preview();
    const importing::Report* report = shownReport();
    mapping_->display(report, (preview.records ? preview.records : noRecords())->problem());
    results_.display(preview.records, report);
    cells_.display({preview.workbook, preview.workbook ? &preview.workbook->sheets[bar_->sheet()] : nullptr},
                   report);
    keepsNotes_->setEnabled(report != nullptr);
    keepsNotes_->setChecked(report != nullptr && draft_.layoutOf(bar_->sheet()).choices.keepsUnusedAsNotes);
    if (results_.rowCount() == 0) {
        previews_->setCurrentWidget(cellView_);
    }
    displayRemarks(report);
}

void ImportDialog::displayRemarks(const importing::Report* report) {
    const auto list = [this](const char* icon, QColor Colours::* colour, const QString& text) {
        new QListWidgetItem(themedIcon(icon, colour), text, remarks_);
    };
    const ImportDraft::Preview& preview = draft_.preview();
    const QSignalBlocker quiet(remarks_);
    remarks_->clear();
    if (!preview.failure.isEmpty()) {
        list("error", &Colours::bad, preview.failure);
    }
    if (report == nullptr) {
        return;
    }
    const auto badRows = static_cast<int>(report->badRows.size());
    for (int bad = 0; bad < std::min(badRows, badRowsListed); ++bad) {
        list("error", &Colours::bad, Format::text(report->describe(report->badRows[bad])));
    }
    if (badRows > badRowsListed) {
        list("error", &Colours::bad,
             tr("%1 more are marked under “As in the file”.").arg(badRows - badRowsListed));
    }
    for (const std::vector<Text>* remarks : {&preview.workbook->remarks, &report->remarks}) {
        for (const Text& remark : *remarks) {
            list("warning", &Colours::warning, Format::sentence(remark));
        }
    }
    if (draft_.wasRecalled(bar_->sheet())) {
        list("check", &Colours::good, tr("Your corrections for this header were remembered."));
    } else if (remarks_->count() == 0) {
        list("check", &Colours::good, tr("Every row was read, and nothing had to be assumed."));
    }
}

void ImportDialog::displayVerdict() {
    const ImportDraft::Preview& preview = draft_.preview();
    const auto bad = static_cast<int>(preview.sum([](const auto& report) { return report.badRows.size(); }));
    const auto updated = static_cast<int>(preview.sum([](const auto& report) { return report.updated; }));
    const QString incoming = whatComesIn();
    confirm_->setEnabled(!draft_.isBusy() && !incoming.isEmpty());
    confirm_->setText(bad > 0 ? tr("Import the Good Rows") : tr("Import"));
    if (draft_.isBusy()) {
        verdict_->setText(tr("Reading…"));
        return;
    }
    QStringList badSheets;
    for (const auto& report : preview.reports) {
        if (report && !report->badRows.empty() && &*report != shownReport()) {
            badSheets << QString::fromStdString(report->sheet);
        }
    }
    verdict_->setText(
        Format::line({incoming.isEmpty() ? tr("Nothing to import") : incoming,
                      updated > 0 ? tr("%n update(s) by ID", nullptr, updated) : QString(),
                      bad > 0 ? tr("%n bad row(s) left out", nullptr, bad) : QString(),
                      badSheets.isEmpty() ? QString() : tr("see the sheet %1").arg(badSheets.join(u", "))}));
}

void ImportDialog::showBadRow(int item) {
    const importing::Report* report = shownReport();
    if (report != nullptr && item >= 0 &&
        item < std::min(static_cast<int>(report->badRows.size()), badRowsListed)) {
        previews_->setCurrentWidget(cellView_);
        cellView_->setCurrentIndex(cells_.indexOf(report->badRows[item]));
    }
}

void ImportDialog::correct(const std::function<void(importing::Choices&)>& change) {
    SheetLayout layout = draft_.layoutOf(bar_->sheet());
    // The table may still be that of the kind that was chosen before.
    if (const importing::Report* report = shownReport(); report != nullptr && report->kind == layout.kind) {
        change(layout.choices);
        draft_.setLayout(bar_->sheet(), std::move(layout));
    }
}

} // namespace tourwright::ui
