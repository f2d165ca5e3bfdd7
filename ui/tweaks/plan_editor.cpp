#include "tweaks/plan_editor.h"

#include "common/format.h"
#include "document/document.h"
#include "tweaks/wording.h"

namespace tourwright::ui {

std::shared_ptr<const ShownPlan> PlanEditor::shown() {
    document_.finishScheduling();
    return document_.shown();
}

Planner PlanEditor::planner() {
    document_.finishScheduling();
    return document_.plannerFactory()({});
}

Tweaker PlanEditor::tweaker() {
    return {planner(), shown()->evaluation().wholePlan()};
}

bool PlanEditor::apply(const QString& stepName, const Proposal& proposal) {
    if (!proposal.refusal.empty()) {
        emit refused(Format::sentence(proposal.refusal));
    }
    return proposal.changesPlan() && change(stepName, [&](Plan& plan) { tourwright::apply(proposal, plan); });
}

bool PlanEditor::change(const QString& stepName, const Change& change) {
    const auto present = shown();
    if (!present->failure().isEmpty()) {
        return false;
    }
    try {
        Plan plan = present->evaluation().wholePlan();
        change(plan);
        std::ranges::sort(plan.tours, {}, [&](const Tour& tour) {
            return present->records().rowOf(RecordKind::Vehicle, tour.vehicle.text());
        });
        document_.edit(stepName, [&](Project& project) {
            if (!project.currentPlan) {
                project.currentPlan = tr("Plan 1").toStdString();
                project.plans.push_back({*project.currentPlan, {}});
            }
            std::ranges::find(project.plans, project.currentPlan, &NamedPlan::name)->plan = std::move(plan);
        });
    } catch (const std::exception& error) {
        emit failed(Format::error(error));
        return false;
    }
    return true;
}

bool PlanEditor::move(std::span<const OrderId> orders, const Destination& to, const Proposal& proposal) {
    return apply(Wording::move(*shown(), orders, to), proposal);
}

} // namespace tourwright::ui
