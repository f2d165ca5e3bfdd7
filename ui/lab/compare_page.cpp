#include "lab/compare_page.h"

#include "common/format.h"
#include "common/painting.h"
#include "common/theme.h"
#include "disk/whole_file.h"
#include "document/document.h"
#include "document/project_files.h"
#include "generator/generator.h"
#include "lab/lab_chart.h"
#include "lab/parameters_dialog.h"
#include "lab/protocol_bar.h"
#include "lab/result_table.h"
#include "lab/tables.h"
#include "window/dialogs.h"
#include "window/preferences.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QPainter>
#include <QProgressBar>
#include <QPushButton>
#include <QtMath>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

ComparePage::ComparePage(const Document& document, Preferences& preferences)
    : document_(document), preferences_(preferences), bar_(new ProtocolBar) {
    auto* controls = new QVBoxLayout;
    controls->setContentsMargins(10, 8, 10, 8);
    controls->setSpacing(6);
    controls->addWidget(bar_);
    controls->addLayout(makeActions());
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(0, 0, 0, 0);
    page->setSpacing(0);
    page->addLayout(controls);
    page->addWidget(makeResults(), 1);
    page->addStretch();
    // The other pages share this one's least size, and must not grow for its controls.
    setMinimumSize(320, 200);

    connect(bar_, &ProtocolBar::changed, this, &ComparePage::updateState);
    connect(&document, &Document::changed, this, &ComparePage::updateState);
    connect(&worker_, &Worker::cancelled, this, &ComparePage::updateState);
    connect(&worker_, &Worker::failed, this, [this](const QString& why) {
        updateState();
        showError(this, tr("The comparison did not succeed."), why);
    });
    updateState();
}

QLayout* ComparePage::makeActions() {
    auto* row = new QHBoxLayout;
    const auto addButton = [&](const QString& name, const QString& text, auto action) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, action);
        row->addWidget(button);
        return button;
    };
    start_ = addButton(u"compareStart"_s, tr("Compare"), [this] { start(); });
    start_->setIcon(themedIcon("play"));
    cancel_ = addButton(u"compareCancel"_s, tr("Cancel"), [this] { worker_.requestStop(); });
    cancel_->setIcon(themedIcon("stop"));
    cancel_->setToolTip(tr("Stop, and show the runs that have finished"));
    preset_ = addButton(u"comparePreset"_s, tr("Paper's Protocol"), [this] { bar_->choosePaperProtocol(); });
    preset_->setToolTip(
        tr("Its eight shapes with soft windows, 30 seeds, and a level of significance of 0.05"));
    addButton(u"compareParameters"_s, tr("Parameters…"),
              [this] { ParametersDialog::edit(preferences_, Algorithm::Genetic, this); });

    estimate_ = new QLabel;
    estimate_->setProperty("tone", u"muted"_s);
    estimate_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress_ = new QProgressBar;
    progress_->setFormat(tr("%v of %m runs"));
    case_ = new QComboBox;
    case_->setObjectName(u"compareCase"_s);
    case_->setAccessibleName(tr("The day whose results are shown"));
    case_->setMinimumContentsLength(10);
    case_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(case_, &QComboBox::currentIndexChanged, this, &ComparePage::showCase);
    export_ = new QPushButton(tr("Export"));
    auto* menu = new QMenu(export_);
    menu->addAction(tr("&Tables as CSV…"), this, &ComparePage::exportTables);
    menu->addAction(tr("&Curves as PNG or SVG…"), this, [this] { exportChart(*curves_, u"curves"_s); });
    menu->addAction(tr("&Box Plots as PNG or SVG…"), this, [this] { exportChart(*boxes_, u"boxes"_s); });
    export_->setMenu(menu);
    row->addWidget(estimate_, 1);
    row->addWidget(progress_, 1);
    row->addWidget(case_);
    row->addWidget(export_);
    return row;
}

QWidget* ComparePage::makeResults() {
    resultView_ = new QWidget;
    table_ = new ResultTable;
    curves_ = new LabChart(LabChart::Kind::Curves);
    boxes_ = new LabChart(LabChart::Kind::Boxes);
    auto* grid = new QGridLayout(resultView_);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(0);
    grid->addWidget(table_, 0, 0, 1, 2);
    grid->addWidget(curves_, 1, 0);
    grid->addWidget(boxes_, 1, 1);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    return resultView_;
}

void ComparePage::paintEvent(QPaintEvent* /*event*/) {
    if (results_.empty()) {
        QPainter painter(this);
        const QRect area = rect().adjusted(0, preset_->geometry().bottom() + 9, 0, 0);
        painter.fillRect(area, colours().surface);
        paintHint(painter, area,
                  worker_.isBusy()
                      ? Hint{tr("Comparing…"), tr("Cancel shows the runs that have finished.")}
                      : Hint{tr("No comparison yet"), tr("Choose algorithms and press Compare.")});
    }
}

void ComparePage::start() {
    lab::Protocol protocol = bar_->protocol();
    protocol.options.parameters = preferences_.solveOptions().parameters;
    const auto report = [bar = progress_](std::size_t done, std::size_t total) {
        QMetaObject::invokeMethod(bar, [=] {
            bar->setMaximum(static_cast<int>(total));
            bar->setValue(static_cast<int>(done));
        });
    };
    const std::string& dayName = document_.project().problem.name;
    progress_->setValue(0);
    worker_.start([this, protocol, report, papers = bar_->usesPaperCases(),
                   name = dayName.empty() ? tr("This day").toStdString() : dayName,
                   makePlanner = document_.plannerFactory()](const std::stop_token& stop) {
        const std::vector<lab::Case> cases =
            papers ? lab::paperCases() : std::vector<lab::Case>{{name, makePlanner(stop)}};
        return [this, results = lab::runExperiment(cases, protocol, stop, report), alpha = protocol.alpha] {
            finish(results, alpha);
        };
    });
    updateState();
    cancel_->setFocus();
}

void ComparePage::finish(std::vector<lab::CaseResults> results, double alpha) {
    std::erase_if(results, [](const lab::CaseResults& day) {
        return std::ranges::all_of(day.series, [](const lab::Series& series) { return series.runs.empty(); });
    });
    // A comparison that was cancelled before its first run ended does not replace the one before.
    if (!results.empty()) {
        case_->clear();
        results_ = std::move(results);
        alpha_ = alpha;
        for (const lab::CaseResults& day : results_) {
            case_->addItem(QString::fromStdString(day.name));
        }
    }
    updateState();
}

void ComparePage::showCase() {
    if (case_->currentIndex() >= 0) {
        const lab::CaseResults& day = results_[case_->currentIndex()];
        table_->setResults(day, alpha_);
        curves_->setResults(day);
        boxes_->setResults(day);
    }
}

void ComparePage::updateState() {
    const bool running = worker_.isBusy();
    const lab::Protocol protocol = bar_->protocol();
    const std::size_t days = bar_->usesPaperCases() ? paperShapes().size() : 1;
    const int runs = static_cast<int>(days * protocol.methods.size()) * protocol.runs;
    if (!running) {
        const double longest =
            std::ceil(static_cast<double>(runs) / threadsOf(protocol.options)) * protocol.options.seconds;
        estimate_->setText(tr("At most %1").arg(Format::duration(Seconds(qCeil(longest)))));
        progress_->setMaximum(runs);
    }
    start_->setEnabled(runs > 0 && (bar_->usesPaperCases() || !document_.project().problem.orders.empty()));
    const bool hadFocus = cancel_->hasFocus();
    start_->setVisible(!running);
    cancel_->setVisible(running);
    if (hadFocus && !running) {
        start_->setFocus();
    }
    estimate_->setVisible(!running);
    progress_->setVisible(running);
    bar_->setEnabled(!running);
    preset_->setEnabled(!running);
    case_->setVisible(!results_.empty());
    export_->setEnabled(!results_.empty());
    resultView_->setVisible(!results_.empty());
    update();
}

void ComparePage::saveTables(const QString& folder) const {
    for (const auto& [name, table] : lab::allTables(results_, alpha_)) {
        writeWholeFile(pathOf(folder) / name, lab::toCsv(table));
    }
}

void ComparePage::exportTables() {
    const QString folder =
        QFileDialog::getExistingDirectory(this, tr("Choose a Folder for the Four CSV Files"));
    const auto isThere = [&](const lab::NamedTable& each) {
        return QDir(folder).exists(QString::fromStdString(each.fileName));
    };
    if (folder.isEmpty() ||
        (std::ranges::any_of(lab::allTables({}, alpha_), isThere) &&
         QMessageBox::question(
             this, tr("Export"),
             tr("Replace summary.csv, tests.csv, runs.csv and curves.csv in this folder?")) !=
             QMessageBox::Yes)) {
        return;
    }
    try {
        saveTables(folder);
    } catch (const std::exception& error) {
        showError(this, tr("The tables could not be exported."), Format::error(error));
    }
}

void ComparePage::exportChart(const LabChart& chart, const QString& name) {
    QFileDialog dialog(this, tr("Export the Chart"), name, tr("PNG picture (*.png);;SVG drawing (*.svg)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(u"png"_s);
    connect(&dialog, &QFileDialog::filterSelected, &dialog, [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.contains(u".svg"_s) ? u"svg"_s : u"png"_s);
    });
    try {
        if (dialog.exec() == QDialog::Accepted) {
            chart.save(dialog.selectedFiles().first());
        }
    } catch (const std::exception& error) {
        showError(this, tr("The chart could not be exported."), Format::error(error));
    }
}

} // namespace tourwright::ui
