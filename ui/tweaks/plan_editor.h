#pragma once

#include "document/shown_plan.h"
#include "tweaking/tweaker.h"

#include <QObject>

namespace tourwright::ui {

class Document;

/// Makes changes by hand to the plan that is shown, each as one step of the undo history.
class PlanEditor : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Plan&)>;

    explicit PlanEditor(Document& document) : document_(document) {}

    /// Waits for the latest edit to be scheduled, so that no change builds on an outdated plan.
    std::shared_ptr<const ShownPlan> shown();
    /// Both need a shown() that has no failure.
    Planner planner();
    Tweaker tweaker();

    /// Says whether the plan has changed. A refusal is announced.
    bool apply(const QString& stepName, const Proposal& proposal);
    /// `change` gets the plan with its times and all its locks.
    bool change(const QString& stepName, const Change& change);

    /// Names the step after the orders and where they go.
    bool move(std::span<const OrderId> orders, const Destination& to, const Proposal& proposal);

signals:
    void refused(const QString& reason);
    void failed(const QString& why);

private:
    Document& document_;
};

} // namespace tourwright::ui
