#include "document/document.h"

#include "common/format.h"
#include "document/patch.h"
#include "document/travel_edits.h"
#include "importing/plan_repair.h"
#include "model/validation.h"

#include <algorithm>

namespace tourwright::ui {

/// A change that is already in the file when it is pushed.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, const Project& from, const Project& to)
        : QUndoCommand(name), document_(document), forward_(from, to), backward_(to, from) {}

    void undo() override { setApplied(false); }
    void redo() override { setApplied(true); }

private:
    void setApplied(bool applied) {
        if (applied == applied_) {
            return;
        }
        Project next = document_.project();
        (applied ? forward_ : backward_).applyTo(next);
        try {
            document_.file_->save(std::move(next));
            applied_ = applied;
        } catch (const std::exception&) {
            // No exception may pass through QUndoStack.
            document_.stepFailure_ = std::current_exception();
        }
    }

    Document& document_;
    Patch forward_;
    Patch backward_;
    bool applied_ = true;
};

Document::Document()
    : records_(std::make_shared<const Records>()), shown_(std::make_shared<const ShownPlan>(records_)) {
    startRoadsAfresh();
    patience_.setSingleShot(true);
    patience_.setInterval(std::chrono::seconds(1));
    connect(&patience_, &QTimer::timeout, this, &Document::showWaiting);
    connect(&scheduler_, &Worker::failed, this,
            [this](const QString& why) { stopAt({.message = why}, false); });
    connect(&tracer_, &Worker::failed, this, [this](const QString& why) { stopAt({.message = why}, true); });
}

void Document::open(ProjectFile file) {
    file_ = std::move(file);
    history_.clear();
    lastStep_.reset();
    startRoadsAfresh();
    offRoad_.clear();
    records_ = std::make_shared<const Records>(project().problem);
    shown_ = usesRoads(project().problem.travel)
                 ? std::make_shared<const ShownPlan>(records_, ShownPlan::Waiting())
                 : std::make_shared<const ShownPlan>(records_);
    reschedule();
    emit opened();
    emit recordsChanged();
    emit changed();
    emit shownChanged();
}

QString Document::path() const {
    return file_ ? QString::fromStdU16String(file_->path().u16string()) : QString();
}

const Project& Document::project() const {
    static const Project none;
    return file_ ? file_->project() : none;
}

Project Document::projectAsShown() const {
    Project result = project();
    if (!previewing_) {
        return result;
    }
    const auto current = std::ranges::find(result.plans, result.currentPlan, &NamedPlan::name);
    if (current == result.plans.end()) {
        result.currentPlan = tr("Plan 1").toStdString();
        result.plans.push_back({*result.currentPlan, shown_->evaluation().wholePlan()});
    } else {
        current->plan = shown_->evaluation().wholePlan();
    }
    return result;
}

const Plan* Document::currentPlan() const {
    const auto current = std::ranges::find(project().plans, project().currentPlan, &NamedPlan::name);
    return current == project().plans.end() ? nullptr : &current->plan;
}

void Document::edit(const QString& stepName, const Change& change) {
    if (!file_) {
        refuse(tr("No project is open. Choose New or Open from the File menu."));
    }
    const std::optional<Project> previewed = previewing_ ? std::optional(projectAsShown()) : std::nullopt;
    const Project& before = previewed ? *previewed : project();
    Project next = before;
    change(next);
    if (next == before) {
        return;
    }
    std::shared_ptr<const Records> records = records_;
    if (next.problem != before.problem) {
        validate(next.problem);
        records = std::make_shared<const Records>(next.problem);
        for (NamedPlan& named : next.plans) {
            repairPlan(named.plan, records->problem());
        }
    }
    for (const NamedPlan& named : next.plans) {
        validate(named.plan, next.problem);
    }
    keepPreview();
    commit(stepName, std::move(next));
    announceEdit(std::move(records));
}

void Document::preview(std::shared_ptr<const ShownPlan> plan, const QString& stepName) {
    scheduler_.abandon();
    tracer_.abandon();
    previewName_ = stepName;
    previewing_ = true;
    show(std::move(plan));
}

void Document::keepPreview() {
    if (previewing_ &&
        (lastStep_ || currentPlan() == nullptr || *currentPlan() != shown_->evaluation().wholePlan())) {
        commit(previewName_, projectAsShown());
        emit changed();
    }
    if (std::exchange(previewing_, false)) {
        askServerForPaths();
    }
}

void Document::securePreview() {
    if (!previewing_ || (currentPlan() != nullptr && *currentPlan() == shown_->evaluation().wholePlan())) {
        return;
    }
    Project before = project();
    try {
        file_->save(projectAsShown());
    } catch (const Error&) {
        return; // If the trouble lasts, keepPreview() meets it too, and the planner is told.
    }
    if (!lastStep_) {
        lastStep_ = std::move(before);
    }
    emit changed();
}

void Document::undo() {
    travel(-1);
}

void Document::redo() {
    travel(1);
}

void Document::commit(const QString& stepName, Project next) {
    auto step = std::make_unique<Step>(*this, stepName, lastStep_ ? *lastStep_ : project(), next);
    file_->save(std::move(next));
    lastStep_.reset();
    history_.push(step.release());
}

void Document::travel(int steps) {
    if (lastStep_) {
        keepPreview();
    }
    const int index = history_.index();
    history_.setIndex(index + steps);
    if (const auto failure = std::exchange(stepFailure_, nullptr)) {
        history_.setIndex(index);
        std::rethrow_exception(failure);
    }
    if (history_.index() != index) {
        announceEdit(records_->problem() == project().problem
                         ? records_
                         : std::make_shared<const Records>(project().problem));
    }
}

void Document::announceEdit(std::shared_ptr<const Records> records) {
    const bool recordsDiffer = records != records_;
    if (recordsDiffer && !LegPaths::carryOver(records_->problem(), records->problem())) {
        paths_ = std::make_shared<LegPaths>();
    }
    records_ = std::move(records);
    reschedule();
    emit outdated();
    if (recordsDiffer) {
        emit recordsChanged();
    }
    emit changed();
}

void Document::reschedule() {
    previewing_ = false;
    obstacle_.reset();
    tracer_.abandon();
    progress_.post({});
    followExtract();
    const auto plan = currentPlan() != nullptr ? std::optional(*currentPlan()) : std::nullopt;
    scheduler_.start([this, plan, records = records_, paths = paths_,
                      makePlanner = plannerFactory()](const auto& stop) -> Worker::Outcome {
        try {
            const Planner planner = makePlanner(stop);
            const auto scheduled = plan ? std::make_shared<const ShownPlan>(records, planner.evaluate(*plan))
                                        : std::make_shared<const ShownPlan>(records);
            paths->trace(planner, scheduled->plan(), LegPaths::Servers::Spared, stop);
            return [this, scheduled] {
                show(scheduled);
                askServerForPaths();
            };
        } catch (const Error& error) {
            return [this, obstacle = Obstacle::of(error)] { stopAt(obstacle, false); };
        }
    });
    patience_.start();
    emit roadsChanged();
}

void Document::show(std::shared_ptr<const ShownPlan> plan) {
    shown_ = std::move(plan);
    takeRoadFacts();
    emit shownChanged();
    emit roadsChanged();
}

} // namespace tourwright::ui
