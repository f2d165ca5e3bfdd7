#include "importing/import_actions.h"

#include "common/banner.h"
#include "common/format.h"
#include "common/theme.h"
#include "document/document.h"
#include "document/optimiser.h"
#include "exporting/export_target.h"
#include "importing/fleet_dialog.h"
#include "importing/import_dialog.h"
#include "importing/tables.h"
#include "map/map_view.h"
#include "places/geocoding.h"
#include "plans/notice.h"
#include "roads/extract_choice.h"
#include "tables/record_table.h"
#include "window/dialogs.h"
#include "window/file_actions.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QDropEvent>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMainWindow>
#include <QMenu>
#include <QMimeData>
#include <QTabWidget>
#include <QToolBar>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

/// Empty unless one local file is offered.
QString droppedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.first().toLocalFile() : QString();
}

} // namespace

ImportActions::ImportActions(const WindowParts& parts)
    : QObject(&parts.window), parts_(parts), fleetBanner_(new Banner(u"fleetBanner"_s)) {
    parts.banners.addWidget(fleetBanner_);
    parts.window.setAcceptDrops(true);
    parts.window.installEventFilter(this);
    connect(&parts.document, &Document::recordsChanged, this, &ImportActions::offerFleet);
    connect(&parts.files, &FileActions::spreadsheetChosen, this, &ImportActions::importFile);
    connect(&writer_, &Worker::failed, this, [this](const QString& why) {
        parts_.files.setActivity({});
        showError(&parts_.window, tr("The table could not be saved."), why);
    });
}

void ImportActions::addTo(QMenu& menu, QToolBar& toolBar) {
    menu.addSeparator();
    QAction* fromFile = menu.addAction(themedIcon("import"), tr("&Import a Spreadsheet…"),
                                       QKeySequence(Qt::CTRL | Qt::Key_I), this, &ImportActions::chooseFile);
    toolBar.addAction(fromFile);
    menu.addAction(tr("Import from the Clip&board…"), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_V), this,
                   &ImportActions::importClipboard);
    menu.addAction(tr("Add a Quick &Fleet…"), this, &ImportActions::askForFleet);
    menu.addAction(tr("Save a Te&mplate…"), this, [this] {
        askForExportTarget(&parts_.window, tr("Excel workbooks (*.xlsx)"),
                           QDir(parts_.files.startFolder()).filePath(tr("Tourwright template") + u".xlsx"_s),
                           [this](const QString& path) { saveTemplate(path); });
    });
    addTableMenu(*menu.addMenu(tr("Export a &Table")));
}

void ImportActions::addTableMenu(QMenu& menu) {
    const auto add = [&](const QString& title, const QString& filter, const std::vector<RecordKind>& kinds) {
        menu.addAction(title + u'…', this, [this, title, filter, kinds] {
            const QString name =
                u"%1 - %2.xlsx"_s.arg(QFileInfo(parts_.document.path()).completeBaseName(), title);
            askForExportTarget(&parts_.window, filter, QDir(parts_.files.startFolder()).filePath(name),
                               [this, kinds](const QString& path) { exportTables(path, kinds); });
        });
    };
    for (const RecordKind kind : recordKinds) {
        add(RecordTable::titleOf(kind), tr("Excel workbooks and CSV files (*.xlsx *.csv)"), {kind});
    }
    menu.addSeparator();
    add(tr("All Tables"), tr("Excel workbooks (*.xlsx)"), {recordKinds.begin(), recordKinds.end()});
}

bool ImportActions::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop) {
        return false;
    }
    auto& drop = *static_cast<QDropEvent*>(event);
    const QString path = droppedFile(drop);
    if (path.isEmpty() || !parts_.document.isOpen()) {
        return false;
    }
    // Never a move, after which the file manager would delete the file.
    drop.setDropAction(Qt::CopyAction);
    drop.accept();
    if (event->type() == QEvent::Drop) {
        QMetaObject::invokeMethod(this, [this, path] { takeDropped(path); }, Qt::QueuedConnection);
    }
    return true;
}

void ImportActions::takeDropped(const QString& path) {
    if (!path.endsWith(u".pbf", Qt::CaseInsensitive) && !path.endsWith(u".osm", Qt::CaseInsensitive)) {
        parts_.files.open(path);
        return;
    }
    try {
        ExtractChoice::take(parts_.document, path, useExtract);
    } catch (const std::exception& error) {
        showError(&parts_.window, ExtractChoice::tr("The map extract could not be used."),
                  Format::refusal(error));
    }
}

void ImportActions::chooseFile() {
    auto* dialog = new QFileDialog(&parts_.window, tr("Import a Spreadsheet"), parts_.files.startFolder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters(
        {tr("Spreadsheets (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)"), tr("All files (*)")});
    connect(dialog, &QDialog::accepted, this,
            [this, dialog] { importFile(dialog->selectedFiles().first()); });
    dialog->open();
}

void ImportActions::importFile(const QString& path) {
    begin(QFileInfo(path).fileName(),
          [path](const sheets::TextFormat& format) { return sheets::readWorkbook(pathOf(path), format); });
}

void ImportActions::importClipboard() {
    const std::string text = QGuiApplication::clipboard()->text().toStdString();
    if (text.empty()) {
        showNotice(&parts_.window, tr("The clipboard holds no text. Copy the rows with their header first."));
        return;
    }
    begin(tr("Clipboard"), [text, name = tr("Clipboard").toStdString()](const sheets::TextFormat& format) {
        return sheets::parseWorkbook(text, name, format);
    });
}

void ImportActions::begin(const QString& name, ImportDraft::Reader reader) {
    const bool isDemo = isDemoProject(parts_.document.path());
    auto* dialog = new ImportDialog({.name = name,
                                     .reader = std::move(reader),
                                     .records = parts_.document.records(),
                                     .suggestsNewProject = isDemo},
                                    &parts_.window);
    connect(dialog, &QDialog::accepted, this, [this, dialog, name] { conclude(*dialog, name); });
    dialog->open();
}

void ImportActions::conclude(const ImportDialog& dialog, const QString& name) {
    const Problem& problem = dialog.draft().preview().records->problem();
    if (dialog.startsNewProject()) {
        parts_.files.askToCreate(QFileInfo(name).completeBaseName(), problem);
        return;
    }
    try {
        parts_.optimiser.stopAndWait();
        parts_.document.edit(tr("Import %1").arg(name), [&](Project& project) { project.problem = problem; });
    } catch (const std::exception& error) {
        showError(&parts_.window, tr("Nothing was imported."), Format::refusal(error));
        return;
    }
    parts_.pages.setCurrentWidget(&parts_.map);
    connect(&parts_.document, &Document::shownChanged, &parts_.map, &MapView::fitToPlan,
            static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
    parts_.notice.announce(tr("Imported: %1.").arg(dialog.whatComesIn()));
}

void ImportActions::exportTables(const QString& path, const std::vector<RecordKind>& kinds) {
    write(path, [kinds, records = parts_.document.records()] {
        std::vector<sheets::Table> tables;
        tables.reserve(kinds.size());
        for (const RecordKind kind : kinds) {
            tables.push_back(importing::exportedTable(records->problem(), kind));
        }
        return tables;
    });
}

void ImportActions::saveTemplate(const QString& path) {
    write(path, [] { return importing::templateTables(Format::voice()); });
}

void ImportActions::write(const QString& path, std::function<std::vector<sheets::Table>()> tables) {
    writer_.wait();
    parts_.files.setActivity(tr("Saving…"));
    writer_.start([this, path, make = std::move(tables)](const std::stop_token&) {
        const std::vector<sheets::Table> all = make();
        const bool isCsv = path.endsWith(u".csv", Qt::CaseInsensitive);
        if (isCsv && all.size() > 1) {
            refuse(tr("A CSV file holds only one table. End the name in .xlsx."));
        }
        writeExport(path, isCsv ? sheets::toCsv(all.front()) : sheets::toXlsx(all));
        return [this, path] {
            parts_.files.setActivity({});
            announceExport(parts_.notice, path);
        };
    });
}

void ImportActions::offerFleet() {
    const Problem& problem = parts_.document.project().problem;
    if (problem.orders.empty() || !problem.vehicles.empty()) {
        fleetBanner_->hide();
        return;
    }
    fleetBanner_->announce(tr("There are orders, but no vehicles yet."),
                           {{tr("Add a Quick Fleet…"), [this] { askForFleet(); }},
                            {tr("Import Vehicles…"), [this] { chooseFile(); }}});
}

void ImportActions::askForFleet() {
    (new FleetDialog(parts_.document, &parts_.window))->open();
}

} // namespace tourwright::ui
