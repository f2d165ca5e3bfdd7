#pragma once

#include "document/shown_plan.h"
#include "tweaking/tweaker.h"

#include <QObject>

class QMenu;

namespace tourwright::ui {

class PlanEditor;

/// Fills the menus that offer one choice of several, each with what it would cost.
class ChoiceMenus : public QObject {
    Q_OBJECT

public:
    explicit ChoiceMenus(PlanEditor& editor) : editor_(editor) {}

    void listDestinations(QMenu& menu, const std::vector<OrderId>& orders);
    void listOptions(QMenu& menu, const OrderId& order);

    void listVehicles(QMenu& menu, const Tour& tour);
    void listTrailers(QMenu& menu, const Tour& tour);
    void listDrivers(QMenu& menu, const Tour& tour, std::size_t seat);
    void listDepots(QMenu& menu, const Tour& tour, StopKind which);

private:
    struct Choice {
        QString label;
        QString stepName;
        bool current = false;
        std::function<Proposal(Tweaker&)> propose;
    };

    void fill(QMenu& menu, const std::vector<Choice>& choices);
    /// The record's name, and the other tour that it would be swapped with.
    QString labelOf(RecordKind kind, const std::string& id, const Tour& own) const;

    PlanEditor& editor_;
};

} // namespace tourwright::ui
