#include "window/file_actions.h"

#include "common/format.h"
#include "document/document.h"
#include "document/optimiser.h"
#include "document/project_files.h"
#include "document/record_edits.h"
#include "formats/files.h"
#include "model/error.h"
#include "model/validation.h"
#include "window/dialogs.h"
#include "window/preferences.h"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QStandardPaths>
#include <QToolBar>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

FileActions::FileActions(Document& document, Optimiser& optimiser, Preferences& preferences, QWidget& window)
    : document_(document), optimiser_(optimiser), preferences_(preferences), window_(window) {
    connect(&loader_, &Worker::failed, this, [this](const QString& why) {
        emit busyWith({});
        showError(&window_, failureHeading_, why);
        if (!opening_.isEmpty()) {
            emit couldNotOpen(opening_);
        }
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
    toolBar.addAction(menu.addAction(themedIcon("new"), tr("&New…"), QKeySequence::New, this,
                                     [this] { askToCreate(tr("New project"), {}); }));
    menu.addAction(
        themedIcon("calendar"), tr("New Da&y…"), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_N), this,
        [this] {
            askForFile(Purpose::SaveAsNew, tr("New Day with the Same Fleet and Locations"),
                       QString::fromStdString(RecordEdits::nextDay(document_.project().problem).problem.date),
                       [this](const QString& path) { startNewDay(path); });
        });
    toolBar.addAction(menu.addAction(themedIcon("open"), tr("&Open…"), QKeySequence::Open, this, [this] {
        askForFile(Purpose::Open, tr("Open"), {}, [this](const QString& path) { open(path); });
    }));
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(*recent); });
    QMenu* demos = menu.addMenu(tr("Open a &Demo Day"));
    demos->addAction(tr("&Aachen, on Real Roads"), this, [this] { openDemo(Demo::Aachen); });
    demos->addAction(tr("Around &Stuttgart, Estimated"), this, [this] { openDemo(Demo::Stuttgart); });
    menu.addSeparator();
    menu.addAction(tr("Save a &Copy…"), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_S), this, [this] {
        askForFile(Purpose::Save, tr("Save a Copy"),
                   tr("%1 copy").arg(QFileInfo(document_.path()).completeBaseName()),
                   [this](const QString& path) { saveCopy(path); });
    });
}

void FileActions::openAtStart(const QString& path) {
    if (isSpreadsheet(path)) {
        connect(
            &document_, &Document::opened, this, [this, path] { open(path); },
            static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
    } else if (!path.isEmpty()) {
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
    if (isSpreadsheet(path)) {
        emit spreadsheetChosen(path);
        return;
    }
    const auto day = document_.isOpen() ? document_.records() : nullptr;
    load(tr("“%1” could not be opened.").arg(QFileInfo(path).fileName()), [this, path, day] {
        try {
            QStringList remarks;
            ProjectFile file =
                openOrImport(path, [&](const Text& remark) { remarks << Format::text(remark); });
            return opening(std::move(file), remarks);
        } catch (const InputError&) {
            if (!day || !isPlanFile(pathOf(path))) {
                throw;
            }
            return adding(QFileInfo(path).completeBaseName(), readPlanFile(pathOf(path), day->problem()));
        }
    });
    opening_ = path;
}

void FileActions::openDemo(Demo demo) {
    load(tr("The demo day could not be opened."), [this, demo] { return opening(openDemoProject(demo)); });
}

void FileActions::create(const QString& path, Problem problem) {
    load(tr("The project could not be created."), [this, path, project = Project{std::move(problem)}] {
        return opening(ProjectFile::create(pathOf(path), project));
    });
}

void FileActions::askToCreate(const QString& suggestion, Problem problem) {
    askForFile(Purpose::Save, tr("New Project"), suggestion,
               [this, problem = std::move(problem)](const QString& path) { create(path, problem); });
}

void FileActions::startNewDay(const QString& path) {
    const QString heading = tr("The new day could not be started.");
    if (QFileInfo::exists(path)) {
        showError(&window_, heading,
                  tr("“%1” exists already, and a new day never replaces a file. Choose another name.")
                      .arg(QFileInfo(path).fileName()));
        return;
    }
    load(heading, [this, path, origin = document_.path(), answers = document_.answers(),
                   day = RecordEdits::nextDay(document_.project().problem)] {
        return opening(createFrom(origin, path, day, *answers));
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
    writer_.start([this, path, origin = document_.path(), answers = document_.answers(),
                   project = document_.projectAsShown()](const std::stop_token&) {
        createFrom(origin, path, project, *answers);
        return [this] { emit busyWith({}); };
    });
}

void FileActions::load(const QString& failureHeading, std::function<Worker::Outcome()> read) {
    // First, since the file to be read may be the one that the run writes to.
    optimiser_.stopAndWait();
    failureHeading_ = failureHeading;
    opening_.clear();
    emit busyWith(tr("Opening…"));
    loader_.start([read = std::move(read)](const std::stop_token&) { return read(); });
}

Worker::Outcome FileActions::opening(ProjectFile file, const QStringList& remarks) {
    return [this, remarks, opened = std::make_shared<ProjectFile>(std::move(file))] {
        optimiser_.stopAndWait();
        document_.open(std::move(*opened));
        preferences_.addRecentFile(document_.path());
        emit busyWith({});
        if (!remarks.isEmpty()) {
            showRemarks(remarks);
        }
    };
}

Worker::Outcome FileActions::adding(const QString& name, Plan plan) {
    return [this, name, plan = std::move(plan)] {
        emit busyWith({});
        optimiser_.stopAndWait();
        try {
            document_.edit(tr("Open the plan %1").arg(name), [&](Project& project) {
                validate(plan, project.problem);
                project.currentPlan = name.toStdString();
                for (int number = 2;
                     std::ranges::count(project.plans, project.currentPlan, &NamedPlan::name) > 0; ++number) {
                    project.currentPlan = name.toStdString() + " (" + std::to_string(number) + ')';
                }
                project.plans.push_back({*project.currentPlan, plan});
            });
        } catch (const Error& error) {
            showError(&window_, failureHeading_, Format::error(error));
        }
    };
}

void FileActions::showRemarks(const QStringList& remarks) {
    constexpr qsizetype mostShown = 10;
    QStringList shown = remarks.mid(0, mostShown);
    auto* box = new QMessageBox(QMessageBox::Information, QCoreApplication::applicationName(), {},
                                QMessageBox::Ok, &window_);
    if (remarks.size() > mostShown) {
        shown << tr("The details list %1 more.").arg(remarks.size() - mostShown);
        box->setDetailedText(remarks.join(u'\n'));
    }
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(tr("This file is from another solver. Please note:") + u"\n\n"_s + shown.join(u"\n\n"_s));
    box->open();
}

QString FileActions::startFolder() const {
    const QString beside = QFileInfo(document_.path()).absolutePath();
    const bool ownFolder =
        document_.isOpen() && beside != QStandardPaths::writableLocation(QStandardPaths::AppDataLocation);
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return ownFolder ? beside : QFileInfo::exists(documents) ? documents : QDir::homePath();
}

void FileActions::askForFile(Purpose purpose, const QString& title, const QString& suggestion,
                             std::function<void(const QString&)> then) {
    auto* dialog = new QFileDialog(&window_, title, startFolder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (purpose == Purpose::Open) {
        dialog->setFileMode(QFileDialog::ExistingFile);
        dialog->setNameFilters(
            {tr("Projects, problems and plans (*.tourdb *.json *.vrp *.vrptw *.tsp *.atsp *.txt *.sol)"),
             tr("All files (*)")});
    } else {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setNameFilter(tr("Projects (*.tourdb)"));
        dialog->setOption(QFileDialog::DontConfirmOverwrite, purpose == Purpose::SaveAsNew);
        dialog->setDefaultSuffix(u"tourdb"_s);
        dialog->selectFile(suggestion + u".tourdb"_s);
    }
    connect(dialog, &QDialog::accepted, this,
            [dialog, then = std::move(then)] { then(dialog->selectedFiles().first()); });
    dialog->open();
}

void FileActions::listRecentFiles(QMenu& menu) {
    menu.clear();
    for (const QString& path : preferences_.recentFiles()) {
        menu.addAction(QDir::toNativeSeparators(path).replace(u'&', u"&&"_s).replace(u'\t', u' '), this,
                       [this, path] { open(path); });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("No recent files"))->setEnabled(false);
    }
}

} // namespace tourwright::ui
