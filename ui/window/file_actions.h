#pragma once

#include "document/project_files.h"
#include "document/worker.h"

class QAction;
class QMenu;
class QToolBar;

namespace tourwright {
class ProjectFile;
}

namespace tourwright::ui {

class Document;
class Optimiser;
class Preferences;

/// The File menu. Files are read and written off the GUI thread, and a failure leaves the open project
/// as it is.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Document& document, Optimiser& optimiser, Preferences& preferences, QWidget& window);

    void addTo(QMenu& menu, QToolBar& toolBar);

    /// Opens `path`, or if that is empty or fails, the last project, or else the demo day.
    void openAtStart(const QString& path);
    /// A project, or a problem that becomes one.
    void open(const QString& path);
    void openDemo(Demo demo);
    void create(const QString& path);
    /// Starts a new project with the fleet and the locations of the open one. Refuses a file that exists.
    void startNewDay(const QString& path);
    void saveCopy(const QString& path);
    /// Lets a copy that is being written come to its end.
    void finishWriting() { writer_.wait(); }

signals:
    /// Empty when it is done.
    void busyWith(const QString& activity);

private:
    void load(const QString& failureHeading, std::function<ProjectFile()> read);
    void askForFile(const QString& title, const QString& suggestion,
                    void (FileActions::*then)(const QString&));
    void listRecentFiles(QMenu& menu);

    Document& document_;
    Optimiser& optimiser_;
    Preferences& preferences_;
    QWidget& window_;
    QString failureHeading_;
    /// What to open instead while no project is open, in order.
    QList<std::function<void()>> fallbacks_;
    Worker loader_;
    Worker writer_;
};

} // namespace tourwright::ui
