#include "exporting/print_dialog.h"

#include "common/format.h"
#include "common/theme.h"
#include "exporting/export_target.h"
#include "exporting/page_view.h"
#include "window/dialogs.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>
#include <QScreen>
#include <QToolButton>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

PrintDialog::PrintDialog(Subject subject, QWidget* parent)
    : QDialog(parent), subject_(std::move(subject)), pages_(new PageView), status_(new QLabel) {
    setWindowTitle(tr("Print Tour Sheets"));
    setAttribute(Qt::WA_DeleteOnClose);
    choices_ = makeChoices();
    auto* row = new QHBoxLayout;
    row->addWidget(choices_);
    row->addWidget(pages_, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row, 1);
    column->addLayout(makeFoot());
    resize(QSize(1120, 960).boundedTo(screen()->availableSize() - QSize(40, 70)));

    connect(pages_, &PageView::pageReached, this, [this](int page) {
        if (printout_ && printout_->pageCount() > 0 && !sender_.isBusy()) {
            showStatus(tr("Page %1 of %2").arg(page).arg(printout_->pageCount()), true);
        }
    });
    connect(&layouter_, &Worker::failed, this, [this](const QString& why) {
        showStatus({}, false);
        pages_->setPrintout(nullptr, {tr("The plan cannot be printed"), why});
    });
    connect(&sender_, &Worker::failed, this, [this](const QString& why) {
        showStatus({}, true);
        showError(this, tr("The tour sheets could not be written."), why);
    });
    showStatus(tr("Laying out the pages…"), false);
    layouter_.start([this, make = subject_.dispatch](const std::stop_token& stop) {
        return [this, dispatch = make(stop)] {
            dispatch_ = dispatch;
            listTours();
        };
    });
}

QWidget* PrintDialog::makeChoices() {
    auto* panel = new QWidget;
    panel->setFixedWidth(16 * fontMetrics().height());
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins(14, 12, 14, 4);
    const auto addHeading = [&](const QString& text, QWidget* buddy) {
        auto* label = new QLabel(text);
        label->setFont(scaledFont(1, QFont::DemiBold));
        label->setBuddy(buddy);
        column->addSpacing(column->count() > 0 ? 8 : 0);
        column->addWidget(label);
    };
    const PrintOptions remembered = PrintOptions::remembered();
    addHeading(tr("Pages"), nullptr);
    for (const auto& [text, part] : {std::pair(tr("&Overview of the day"), &PrintOptions::overview),
                                     std::pair(tr("Tour s&heets"), &PrintOptions::tourSheets),
                                     std::pair(tr("&Loading lists"), &PrintOptions::loadingLists),
                                     std::pair(tr("With &maps"), &PrintOptions::maps)}) {
        QCheckBox* box = parts_.emplace_back(new QCheckBox(text), part).first;
        box->setChecked(remembered.*part);
        connect(box, &QCheckBox::toggled, this, &PrintDialog::layOut);
        column->addWidget(box);
    }
    paper_ = new QComboBox;
    paper_->addItem(tr("A4"), QPageSize::A4);
    paper_->addItem(tr("US Letter"), QPageSize::Letter);
    paper_->setCurrentIndex(paper_->findData(remembered.paper));
    connect(paper_, &QComboBox::currentIndexChanged, this, &PrintDialog::layOut);
    addHeading(tr("Pap&er"), paper_);
    column->addWidget(paper_);

    tours_ = new QListWidget;
    tours_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    tours_->setSpacing(2);
    connect(tours_, &QListWidget::itemChanged, this, &PrintDialog::layOut);
    addHeading(tr("&Tours"), tours_);
    auto* shortcuts = new QHBoxLayout;
    const auto addShortcut = [&](const QString& text, const char* name, auto isWanted) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setObjectName(name);
        button->setProperty("role", u"link"_s);
        connect(button, &QToolButton::clicked, this, [this, isWanted] { tickTours(isWanted); });
        shortcuts->addWidget(button);
        return button;
    };
    addShortcut(tr("&All"), "allTours", [](const VehicleId&) { return true; });
    addShortcut(tr("&None"), "noTours", [](const VehicleId&) { return false; });
    addShortcut(tr("Sele&cted (%1)").arg(subject_.selected.size()), "selectedTours",
                [this](const VehicleId& vehicle) { return subject_.selected.contains(vehicle); })
        ->setHidden(subject_.selected.empty());
    shortcuts->addStretch();
    column->addLayout(shortcuts);
    column->addWidget(tours_, 1);
    return panel;
}

QBoxLayout* PrintDialog::makeFoot() {
    auto* whole = new QCheckBox(tr("&Whole page"));
    auto* toPdf = new QPushButton(tr("&Save as PDF…"));
    auto* toPrinter = new QPushButton(tr("&Print…"));
    auto* close = new QPushButton(tr("Close"));
    toPrinter->setDefault(true);
    outputs_ = {toPdf, toPrinter};
    connect(whole, &QCheckBox::toggled, pages_, &PageView::showWholePages);
    connect(toPrinter, &QPushButton::clicked, this, &PrintDialog::askForPrinter);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(toPdf, &QPushButton::clicked, this, [this] {
        askForExportTarget(this, tr("PDF files (*.pdf)"), subject_.suggestedPdf,
                           [this](const QString& path) { savePdf(path); });
    });
    auto* foot = new QHBoxLayout;
    foot->setContentsMargins(14, 10, 14, 10);
    foot->setSpacing(8);
    foot->addSpacing(choices_->maximumWidth() - 14);
    foot->addWidget(whole);
    foot->addWidget(status_, 1, Qt::AlignCenter);
    for (QPushButton* button : {toPdf, toPrinter, close}) {
        foot->addWidget(button);
    }
    return foot;
}

void PrintDialog::listTours() {
    for (const Itinerary& tour : dispatch_->itineraries()) {
        const QString label =
            Format::line({QString::fromStdString(tour.title()), QString::fromStdString(tour.crewNames())})
                .simplified();
        auto* item = new QListWidgetItem(label);
        item->setToolTip(Format::plainTip(label));
        item->setCheckState(Qt::Checked);
        tours_->addItem(item);
    }
    layOut();
}

void PrintDialog::tickTours(const std::function<bool(const VehicleId&)>& isWanted) {
    for (int row = 0; row < tours_->count(); ++row) {
        const QSignalBlocker blocker(tours_);
        tours_->item(row)->setCheckState(isWanted(dispatch_->itineraries()[row].vehicle.id) ? Qt::Checked
                                                                                            : Qt::Unchecked);
    }
    layOut();
}

PrintOptions PrintDialog::options() const {
    PrintOptions chosen{.paper = static_cast<QPageSize::PageSizeId>(paper_->currentData().toInt()),
                        .vehicles = std::set<VehicleId>()};
    for (const auto& [box, part] : parts_) {
        chosen.*part = box->isChecked();
    }
    for (int row = 0; row < tours_->count(); ++row) {
        if (tours_->item(row)->checkState() == Qt::Checked) {
            chosen.vehicles->insert(dispatch_->itineraries()[row].vehicle.id);
        }
    }
    return chosen;
}

void PrintDialog::layOut() {
    if (!dispatch_) {
        return;
    }
    options().remember();
    printout_.reset();
    showStatus(tr("Laying out the pages…"), false);
    layouter_.start([this, dispatch = dispatch_, base = subject_.base,
                     chosen = options()](const std::stop_token& stop) {
        return [this, made = std::make_shared<const Printout>(*dispatch, base, chosen, stop)] {
            printout_ = made;
            showStatus({}, false);
            pages_->setPrintout(made, {tr("Nothing to print"), tr("Tick some pages and tours on the left.")});
        };
    });
}

void PrintDialog::showStatus(const QString& status, bool isReady) {
    status_->setText(status);
    choices_->setEnabled(!sender_.isBusy());
    for (QPushButton* button : outputs_) {
        button->setEnabled(isReady);
    }
}

void PrintDialog::savePdf(const QString& path) {
    sender_.start([this, path, pages = printout_](const std::stop_token& stop) {
        writeExport(path, pages->toPdf(stop));
        return [this, path] {
            emit saved(path);
            accept();
        };
    });
    showStatus(tr("Saving…"), false);
}

void PrintDialog::askForPrinter() {
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setPageSize(printout_->pageSize());
    printer->setDocName(QFileInfo(subject_.suggestedPdf).completeBaseName());
    auto* dialog = new QPrintDialog(printer.get(), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setMinMax(1, printout_->pageCount());
    // The connection keeps the printer alive for as long as the dialog.
    connect(dialog, &QDialog::accepted, this, [this, printer] { print(printer); }, Qt::QueuedConnection);
    dialog->QDialog::open();
}

void PrintDialog::print(const std::shared_ptr<QPrinter>& printer) {
    printer->setFullPage(true);
    sender_.start([this, printer, pages = printout_](const std::stop_token&) {
        // It is never stopped, since the pages so far would be printed and pass for all.
        pages->print(*printer, printer->duplex() != QPrinter::DuplexNone);
        return [this] { accept(); };
    });
    showStatus(tr("Printing…"), false);
}

} // namespace tourwright::ui
