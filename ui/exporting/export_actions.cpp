#include "exporting/export_actions.h"

#include "common/format.h"
#include "common/theme.h"
#include "document/document.h"
#include "exporting/export_target.h"
#include "exporting/exports.h"
#include "exporting/print_dialog.h"
#include "window/dialogs.h"
#include "window/file_actions.h"

#include <QDir>
#include <QMainWindow>
#include <QMenu>
#include <QTabWidget>
#include <QToolBar>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

ExportActions::ExportActions(const WindowParts& parts) : QObject(&parts.window), parts_(parts) {
    connect(&parts.document, &Document::shownChanged, this, &ExportActions::enableActions);
    connect(&writer_, &Worker::failed, this, [this](const QString& why) {
        enableActions();
        parts_.files.setActivity({});
        showError(&parts_.window, tr("The plan could not be exported."), why);
    });
}

void ExportActions::addTo(QMenu& menu, QToolBar& toolBar) {
    struct Choice {
        ExportFormat format;
        QString text;
        QString filter;
    };
    menu.addSeparator();
    QMenu* exports = menu.addMenu(themedIcon("export"), tr("&Export the Plan"));
    exports->addAction(tr("Tour Sheets as &PDF…"), this, &ExportActions::openPreview);
    for (const Choice& choice : std::initializer_list<Choice>{
             {ExportFormat::Xlsx, tr("&Excel Workbook…"), tr("Excel workbooks (*.xlsx)")},
             {ExportFormat::Csv, tr("&CSV…"), tr("CSV files (*.csv)")},
             {ExportFormat::Gpx, tr("GPX for &Navigation…"), tr("GPX files (*.gpx)")},
             {ExportFormat::GeoJson, tr("&GeoJSON for Maps…"), tr("GeoJSON files (*.geojson)")},
             {ExportFormat::Json, tr("Tourwright's &JSON…"), tr("Plans (*.json)")},
             {ExportFormat::Sol, tr("&VRPLIB Solution…"), tr("VRPLIB solutions (*.sol)")}}) {
        exports->addAction(choice.text, this, [this, choice] {
            askForExportTarget(&parts_.window, choice.filter,
                               suggestedPath(exportExtensions[static_cast<std::size_t>(choice.format)]),
                               [this, choice](const QString& path) { exportTo(path, choice.format); });
        });
    }
    QAction* print = menu.addAction(themedIcon("print"), tr("&Print…"), QKeySequence::Print, this,
                                    &ExportActions::openPreview);
    print->setObjectName(u"print"_s);
    print->setToolTip(
        tr("Print the tour sheets (%1)").arg(print->shortcut().toString(QKeySequence::NativeText)));
    toolBar.addSeparator();
    toolBar.addAction(print);
    actions_ = {exports->menuAction(), print};
    enableActions();
}

void ExportActions::enableActions() {
    for (QAction* action : actions_) {
        action->setEnabled(parts_.document.shown()->hasPlan() && !writer_.isBusy());
    }
}

ExportActions::DispatchMaker ExportActions::dispatchMaker(LineSource lines) const {
    return [lines, project = parts_.document.projectAsShown(),
            makePlanner = parts_.document.plannerFactory()](const std::stop_token& stop) {
        return std::make_shared<const Dispatch>(makePlanner(stop), chosenPlan(project, {}), lines, stop);
    };
}

// The suffix keeps a plan from taking the name of the problem or the spreadsheet that the project came of.
QString ExportActions::suggestedPath(std::string_view extension) const {
    return QDir(parts_.files.startFolder())
        .filePath(tr("%1 tours").arg(QFileInfo(parts_.document.path()).completeBaseName()) +
                  QString::fromUtf8(extension));
}

void ExportActions::openPreview() {
    const ShownPlan& shown = *parts_.document.shown();
    PrintDialog::Subject subject{.dispatch = dispatchMaker(LineSource::Offline),
                                 .base = parts_.document.atlas().baseMap(),
                                 .suggestedPdf = suggestedPath(".pdf")};
    for (const int tour : shown.toursOf(parts_.selection)) {
        subject.selected.insert(shown.tour(tour).vehicle);
    }
    auto* dialog = new PrintDialog(std::move(subject), &parts_.window);
    connect(dialog, &PrintDialog::saved, this,
            [this](const QString& path) { announceExport(parts_.notice, path); });
    dialog->open();
}

void ExportActions::exportTo(const QString& path, ExportFormat format) {
    writer_.start([this, path, format, make = dispatchMaker(linesFor(format))](const std::stop_token& stop) {
        writeExport(path, exported(*make(stop), format,
                                   [](const Text& text) { return Format::text(text).toStdString(); }));
        return [this, path] {
            enableActions();
            parts_.files.setActivity({});
            announceExport(parts_.notice, path);
        };
    });
    enableActions();
    parts_.files.setActivity(tr("Exporting…"));
}

} // namespace tourwright::ui
