#pragma once

#include "document/worker.h"
#include "model/ids.h"
#include "model/score.h"
#include "solver/options.h"

#include <QElapsedTimer>
#include <QTimer>

#include <memory>

namespace tourwright::ui {

class Document;
class ShownPlan;

/// What a run may change.
struct RunScope {
    enum Kind { Everything, Tours, NewOrders };

    Kind kind = Everything;
    /// For Tours: their vehicles.
    std::vector<VehicleId> tours;
};

/// The best score at one moment of a run.
struct Sample {
    double seconds = 0;
    Score score;
};

struct RunTrace {
    std::vector<Sample> samples;
    /// How long the run has lasted.
    double seconds = 0;
};

/// Runs the solver on the document's problem, from its current plan. Better plans are previewed a few
/// times a second, and the last is stored. An edit during a run makes the search start again from the
/// edited project, for the time that is left.
class Optimiser : public QObject {
    Q_OBJECT

public:
    explicit Optimiser(Document& document);

    /// Only a run on everything shows its plans on the way.
    void start(const SolveOptions& options, RunScope scope = {});
    /// Ends the run soon, and keeps its best plan.
    void stop();
    /// The same, but returns only once that plan is stored.
    void stopAndWait();

    bool isRunning() const { return ticker_.isActive(); }
    /// The share of the run's time that has passed.
    double progress() const;
    /// The runs on the open project, the latest last.
    const std::vector<RunTrace>& traces() const { return traces_; }
    /// The score of the plan that the latest run began with, until the next edit.
    const std::optional<Score>& baseline() const { return baseline_; }
    /// The plan that the latest run began with, if there was one.
    const std::shared_ptr<const ShownPlan>& before() const { return before_; }

signals:
    /// A run has ended, and its plan is stored.
    void finished();
    void runningChanged();
    void progressed();
    /// What an exact search that ran to its end has proved, or that it ran out of time.
    void concluded(const QString& finding);
    void failed(const QString& message);

private:
    struct Mailbox;

    void search();
    void collect();
    void showLatest();
    void keepAndEnd();
    void end();
    void searchAfresh();
    double elapsed() const;
    QString stepName() const;

    Document& document_;
    SolveOptions options_;
    RunScope scope_;
    std::shared_ptr<const ShownPlan> before_;
    bool stopping_ = false;
    QElapsedTimer clock_;
    QTimer ticker_;
    QTimer securer_;
    std::vector<RunTrace> traces_;
    std::optional<Score> baseline_;
    std::shared_ptr<Mailbox> mailbox_;
    Worker solver_;
    Worker evaluator_;
};

} // namespace tourwright::ui
