#include "window/file_actions.h"

#include "document/document.h"
#include "document/optimiser.h"
#include "document/project_files.h"
#include "document/record_edits.h"
#include "window/dialogs.h"
#include "window/preferences.h"

#include <QFileDialog>
#include <QMenu>
#include <QStandardPaths>
#include <QToolBar>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

FileActions::FileActions(Document& document, Optimiser& optimiser, Preferences& preferences, QWidget& window)
    : document_(document), optimiser_(optimiser), preferences_(preferences), window_(window) {
    connect(&loader_, &Worker::failed, this, [this](const QString& why) {
        emit busyWith({});
        showError(&window_, failureHeading_, why);
        if (!document_.isOpen() && !fallbacks_.isEmpty()) {
            fallbacks_.takeFirst()();
        }
    });
    connect(&writer_, &Worker::failed, this, [this](const QString& why) {
        emit busyWith({});
        showError(&window_, tr("The copy could not be saved."), why);
    });
}

void FileActions::addTo(QMenu& menu, QToolBar& toolBar) {
    toolBar.addAction(menu.addAction(themedIcon("new"), tr("&New…"), QKeySequence::New, this, [this] {
        askForFile(tr("New Project"), tr("New project"), &FileActions::create);
    }));
    menu.addAction(
        themedIcon("calendar"), tr("New Da&y…"), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_N), this,
        [this] {
            askForFile(tr("New Day with the Same Fleet and Locations"),
                       QString::fromStdString(RecordEdits::nextDay(document_.project().problem).problem.date),
                       &FileActions::startNewDay);
        });
    toolBar.addAction(menu.addAction(themedIcon("open"), tr("&Open…"), QKeySequence::Open, this,
                                     [this] { askForFile(tr("Open"), {}, &FileActions::open); }));
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(*recent); });
    QMenu* demos = menu.addMenu(tr("Open a &Demo Day"));
    demos->addAction(tr("&Aachen, on Real Roads"), this, [this] { openDemo(Demo::Aachen); });
    demos->addAction(tr("Around &Stuttgart, Estimated"), this, [this] { openDemo(Demo::Stuttgart); });
    menu.addSeparator();
    menu.addAction(tr("Save a &Copy…"), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_S), this, [this] {
        askForFile(tr("Save a Copy"), tr("%1 copy").arg(QFileInfo(document_.path()).completeBaseName()),
                   &FileActions::saveCopy);
    });
}

void FileActions::openAtStart(const QString& path) {
    if (!path.isEmpty()) {
        fallbacks_ << [this, path] { open(path); };
    }
    const QString last = preferences_.recentFiles().value(0);
    if (QFileInfo::exists(last) && QFileInfo(last) != QFileInfo(path)) {
        fallbacks_ << [this, last] { open(last); };
    }
    fallbacks_ << [this] { openDemo(Demo::Aachen); };
    fallbacks_.takeFirst()();
}

void FileActions::open(const QString& path) {
    load(tr("“%1” could not be opened.").arg(QFileInfo(path).fileName()),
         [path] { return openOrImport(path); });
}

void FileActions::openDemo(Demo demo) {
    load(tr("The demo day could not be opened."), [demo] { return openDemoProject(demo); });
}

void FileActions::create(const QString& path) {
    load(tr("The project could not be created."), [path] { return ProjectFile::create(pathOf(path), {}); });
}

void FileActions::startNewDay(const QString& path) {
    const QString heading = tr("The new day could not be started.");
    if (QFileInfo::exists(path)) {
        showError(&window_, heading,
                  tr("“%1” exists already, and a new day never replaces a file. Choose another name.")
                      .arg(QFileInfo(path).fileName()));
        return;
    }
    load(heading, [path, day = RecordEdits::nextDay(document_.project().problem)] {
        return ProjectFile::create(pathOf(path), day);
    });
}

void FileActions::saveCopy(const QString& path) {
    if (QFileInfo(path) == QFileInfo(document_.path())) {
        showError(&window_, tr("The copy could not be saved."),
                  tr("That is the open project, where every change is saved already. Choose another name."));
        return;
    }
    finishWriting();
    emit busyWith(tr("Saving…"));
    writer_.start([this, path, project = document_.projectAsShown()](const std::stop_token&) {
        ProjectFile::create(pathOf(path), project);
        return [this] { emit busyWith({}); };
    });
}

void FileActions::load(const QString& failureHeading, std::function<ProjectFile()> read) {
    // First, since the file to be read may be the one that the run writes to.
    optimiser_.stopAndWait();
    failureHeading_ = failureHeading;
    emit busyWith(tr("Opening…"));
    loader_.start([this, read = std::move(read)](const std::stop_token&) {
        return [this, file = std::make_shared<ProjectFile>(read())] {
            optimiser_.stopAndWait();
            document_.open(std::move(*file));
            preferences_.addRecentFile(document_.path());
            emit busyWith({});
        };
    });
}

void FileActions::askForFile(const QString& title, const QString& suggestion,
                             void (FileActions::*then)(const QString&)) {
    const QString beside = QFileInfo(document_.path()).absolutePath();
    const bool ownFolder =
        document_.isOpen() && beside != QStandardPaths::writableLocation(QStandardPaths::AppDataLocation);
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    auto* dialog = new QFileDialog(&window_, title,
                                   ownFolder                      ? beside
                                   : QFileInfo::exists(documents) ? documents
                                                                  : QDir::homePath());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (suggestion.isEmpty()) {
        dialog->setFileMode(QFileDialog::ExistingFile);
        dialog->setNameFilters({tr("Projects and problems (*.tourdb *.json)"), tr("All files (*)")});
    } else {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setNameFilter(tr("Projects (*.tourdb)"));
        dialog->setOption(QFileDialog::DontConfirmOverwrite, then == &FileActions::startNewDay);
        dialog->setDefaultSuffix(u"tourdb"_s);
        dialog->selectFile(suggestion + u".tourdb"_s);
    }
    connect(dialog, &QDialog::accepted, this,
            [this, dialog, then] { (this->*then)(dialog->selectedFiles().first()); });
    dialog->open();
}

void FileActions::listRecentFiles(QMenu& menu) {
    menu.clear();
    for (const QString& path : preferences_.recentFiles()) {
        menu.addAction(QDir::toNativeSeparators(path).replace(u'&', u"&&"_s), this,
                       [this, path] { open(path); });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("No recent files"))->setEnabled(false);
    }
}

} // namespace tourwright::ui
