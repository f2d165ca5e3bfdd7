#include "disk/user_folders.h"
#include "document/document.h"
#include "document/planner_source.h"
#include "document/travel_edits.h"
#include "places/geocoding.h"
#include "window/preferences.h"

namespace tourwright::ui {

Surroundings Document::surroundings() const {
    return {.folder = file_ ? file_->path().parent_path() : std::filesystem::path(),
            .cacheFolder = userCacheFolder(),
            .answers = answers(),
            .mayAsk = [](const std::string& url) { return Preferences().mayAsk(url); },
            .onProgress = progress_.listener()};
}

std::shared_ptr<AnswerCache> Document::answers() const {
    return file_ ? file_->answers() : std::make_shared<AnswerCache>();
}

void Document::saveAnswers() {
    if (file_) {
        file_->saveAnswers();
    }
}

std::function<Planner(const std::stop_token&)> Document::plannerFactory() const {
    return [records = records_, planners = planners_](const std::stop_token& stop) {
        return planners->plannerOf(records->problem(), stop);
    };
}

bool Document::isWorkingOnRoads() const {
    return (scheduler_.isBusy() && usesRoads(project().problem.travel)) || tracer_.isBusy();
}

void Document::cancelRoadWork() {
    atlas_.cancel();
    if (isWorkingOnRoads()) {
        const bool hasPlan = !scheduler_.isBusy();
        scheduler_.abandon();
        tracer_.abandon();
        stopAt({Obstacle::Kind::Cancelled, tr("Working out the roads was cancelled.")}, hasPlan);
    }
}

void Document::retryRoads() {
    keepPreview();
    startRoadsAfresh();
    atlas_.reload();
    reschedule();
    emit outdated();
}

void Document::startRoadsAfresh() {
    progress_ = {};
    planners_ = std::make_shared<PlannerSource>(surroundings());
    paths_ = std::make_shared<LegPaths>();
}

void Document::followExtract() {
    const auto file = extractOf(project().problem.travel);
    atlas_.use(file ? std::optional(extractPath(*file, surroundings().folder)) : std::nullopt);
}

void Document::takeRoadFacts() {
    const std::optional<Planner> planner = planners_->latest();
    offRoad_ = planner ? planner->offRoadPlaces() : std::vector<OffRoadPlace>();
    obstacle_.reset();
    if (planner && !planner->missingExtracts().empty()) {
        const std::string& file = planner->missingExtracts().front();
        obstacle_ = Obstacle::of(MissingExtract(file, extractPath(file, surroundings().folder)));
    }
}

// Not for the plans that a run shows on its way, which would flood the server.
void Document::askServerForPaths() {
    saveAnswers();
    if (!usesServer(project().problem.travel) || !shown_->hasPlan()) {
        return;
    }
    progress_.post({});
    tracer_.start([this, shown = shown_, paths = paths_, makePlanner = plannerFactory()](const auto& stop) {
        std::optional<Obstacle> obstacle;
        try {
            paths->trace(makePlanner(stop), shown->plan(), LegPaths::Servers::Asked, stop);
        } catch (const Error& error) {
            obstacle = Obstacle::of(error);
        }
        return [this, obstacle] {
            obstacle_ = obstacle ? obstacle : obstacle_;
            saveAnswers();
            emit pathsChanged();
            emit roadsChanged();
        };
    });
    emit roadsChanged();
}

void Document::stopAt(const Obstacle& obstacle, bool keepPlan) {
    obstacle_ = obstacle;
    saveAnswers();
    if (!keepPlan) {
        showNoPlan(obstacle.message);
    }
    emit roadsChanged();
}

void Document::showNoPlan(const QString& why) {
    offRoad_.clear();
    shown_ = std::make_shared<const ShownPlan>(records_, why);
    emit shownChanged();
}

// A plan that cannot be edited without a long wait must not stay in view.
void Document::showWaiting() {
    if (scheduler_.isBusy() && usesRoads(project().problem.travel)) {
        offRoad_.clear();
        shown_ = std::make_shared<const ShownPlan>(records_, ShownPlan::Waiting());
        emit shownChanged();
    }
}

} // namespace tourwright::ui
