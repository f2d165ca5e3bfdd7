#pragma once

#include "document/atlas.h"
#include "document/leg_paths.h"
#include "document/obstacle.h"
#include "document/shown_plan.h"
#include "document/worker.h"
#include "planning/planner.h"
#include "store/project_file.h"

#include <QTimer>
#include <QUndoStack>

namespace tourwright::ui {

class PlannerSource;

/// The open project. Every change goes through edit() or keepPreview(), and becomes one step of the
/// undo history and one transaction of the file. The current plan is then scheduled anew, off the GUI
/// thread, and arrives as shown().
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Project&)>;

    Document();

    /// Takes the place of the project that was open, and of its history.
    void open(ProjectFile file);
    bool isOpen() const { return file_.has_value(); }
    QString path() const;

    const Project& project() const;
    /// The same, with the previewed plan in place of the current one.
    Project projectAsShown() const;
    /// Null if the project has no plan.
    const Plan* currentPlan() const;

    /// The problem as it is now. Never null.
    const std::shared_ptr<const Records>& records() const { return records_; }
    /// Never null. Lags behind records() while isScheduling().
    const std::shared_ptr<const ShownPlan>& shown() const { return shown_; }
    bool isScheduling() const { return scheduler_.isBusy(); }
    /// Returns once shown() has caught up.
    void finishScheduling() { scheduler_.wait(); }

    /// A function for a worker thread that makes a Planner of the problem as it is now.
    std::function<Planner(const std::stop_token&)> plannerFactory() const;

    /// It asks only the servers that the user has agreed to.
    Surroundings surroundings() const;
    /// What servers and extracts have answered. Never null. Not part of the undo history.
    std::shared_ptr<AnswerCache> answers() const;
    void saveAnswers();

    const Atlas& atlas() const { return atlas_; }
    /// Never null. It has the legs of shown(), but those from a server arrive later, with pathsChanged().
    const std::shared_ptr<LegPaths>& paths() const { return paths_; }
    /// Changes with shown().
    const std::vector<OffRoadPlace>& offRoadPlaces() const { return offRoad_; }
    /// There may be one while a plan is shown, from the answers that the project has kept.
    const std::optional<Obstacle>& obstacle() const { return obstacle_; }
    bool isWorkingOnRoads() const;
    const ProgressBoard& roadProgress() const { return progress_; }
    void cancelRoadWork();
    /// For when an obstacle may have gone. Throws as keepPreview() does.
    void retryRoads();

    /// Changes the project as the planner sees it: a previewed plan is kept first, as a step of its own.
    /// Plans are repaired to fit the changed problem. Throws an Error, with the change not made, if
    /// `change` throws one, the result is invalid or the file cannot be written.
    void edit(const QString& stepName, const Change& change);

    /// Shows a plan of the current problem that is not stored yet, and names the step that will store it.
    void preview(std::shared_ptr<const ShownPlan> plan, const QString& stepName = tr("Optimise"));
    /// Stores the previewed plan, if there is one, as the current plan. Throws an Error.
    void keepPreview();
    /// Writes the previewed plan to the file in case of a crash. It becomes a step only with keepPreview().
    void securePreview();

    const QUndoStack& history() const { return history_; }
    /// These throw an Error, and stay at their step, if the file cannot be written.
    void undo();
    void redo();

signals:
    void opened();
    /// Anything in project() has changed.
    void changed();
    void recordsChanged();
    void shownChanged();
    void pathsChanged();
    /// Work on the roads has begun or ended, or obstacle() has changed.
    void roadsChanged();
    /// After an edit, an undo or a redo: what was worked out from the earlier project is outdated.
    void outdated();

private:
    class Step;

    void commit(const QString& stepName, Project next);
    void travel(int steps);
    void announceEdit(std::shared_ptr<const Records> records);
    void reschedule();
    void show(std::shared_ptr<const ShownPlan> plan);
    void showNoPlan(const QString& why);
    void showWaiting();
    void startRoadsAfresh();
    void followExtract();
    void takeRoadFacts();
    void askServerForPaths();
    void stopAt(const Obstacle& obstacle, bool keepPlan);

    std::optional<ProjectFile> file_;
    QUndoStack history_;
    std::exception_ptr stepFailure_;
    std::shared_ptr<const Records> records_;
    std::shared_ptr<const ShownPlan> shown_;
    bool previewing_ = false;
    QString previewName_;
    /// The project as the history knows it, while the file is ahead with a secured preview.
    std::optional<Project> lastStep_;
    std::shared_ptr<PlannerSource> planners_;
    std::shared_ptr<LegPaths> paths_;
    std::vector<OffRoadPlace> offRoad_;
    std::optional<Obstacle> obstacle_;
    ProgressBoard progress_;
    QTimer patience_;
    Atlas atlas_;
    Worker scheduler_;
    Worker tracer_;
};

} // namespace tourwright::ui
