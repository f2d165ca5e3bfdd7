#pragma once

#include "document/project_files.h"
#include "document/worker.h"

class QAction;
class QMenu;
class QToolBar;

namespace tourwright {
class ProjectFile;
struct Plan;
} // namespace tourwright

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
    /// A project, a problem that becomes one, a plan that is added to the open project, or a spreadsheet.
    void open(const QString& path);
    void openDemo(Demo demo);
    void create(const QString& path, Problem problem = {});
    /// Asks for the name of a new project that holds this problem.
    void askToCreate(const QString& suggestion, Problem problem);
    /// Starts a new project with the fleet and the locations of the open one. Refuses a file that exists.
    void startNewDay(const QString& path);
    void saveCopy(const QString& path);
    /// Lets a copy that is being written come to its end.
    void finishWriting() { writer_.wait(); }

    /// Where a file dialog begins: beside the open project, unless that is in the application's own folder.
    QString startFolder() const;
    /// For others who read or write files. Empty when they are done.
    void setActivity(const QString& activity) { emit busyWith(activity); }

signals:
    /// Empty when it is done.
    void busyWith(const QString& activity);
    void spreadsheetChosen(const QString& path);
    void couldNotOpen(const QString& path);

private:
    void load(const QString& failureHeading, std::function<Worker::Outcome()> read);
    /// For the end of a job of the loader.
    Worker::Outcome opening(ProjectFile file, const QStringList& remarks = {});
    Worker::Outcome adding(const QString& name, Plan plan);
    void showRemarks(const QStringList& remarks);
    enum class Purpose { Open, Save, SaveAsNew };
    void askForFile(Purpose purpose, const QString& title, const QString& suggestion,
                    std::function<void(const QString&)> then);
    void listRecentFiles(QMenu& menu);

    Document& document_;
    Optimiser& optimiser_;
    Preferences& preferences_;
    QWidget& window_;
    QString failureHeading_;
    /// The file that is being opened, if it is one that the planner has named.
    QString opening_;
    /// What to open instead while no project is open, in order.
    QList<std::function<void()>> fallbacks_;
    Worker loader_;
    Worker writer_;
};

} // namespace tourwright::ui
