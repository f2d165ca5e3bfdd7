#pragma once

#include "common/painting.h"
#include "document/shown_plan.h"
#include "travel/road_facts.h"

#include <QCoreApplication>
#include <QList>

namespace tourwright::ui {

/// What there is to say about one thing, for a tooltip or the Details panel. All of it is plain text.
struct Facts {
    struct Row {
        QString label;
        QString value;
        bool alarming = false;
    };

    QString title;
    QList<Row> rows;

    /// Does nothing if the value is empty.
    void add(const QString& label, const QString& value, bool alarming = false);
    /// As rich text, with the user's words escaped. With no width, the labels take what they need.
    QString html(int labelWidth = 0) const;
};

class Describe {
    Q_DECLARE_TR_FUNCTIONS(Describe)

public:
    static Facts tour(const ShownPlan& shown, int index);
    static Facts stop(const ShownPlan& shown, StopRef at);
    static Facts order(const ShownPlan& shown, const Order& order);
    static Facts location(const ShownPlan& shown, const Location& location);

    /// "Delivery", "Reload" and so on.
    static QString offRoad(const OffRoadPlace& place);
    static QString kindOf(StopKind kind);
    /// "14 min late" or "5 min early". Empty on time.
    static QString missOf(const StopFigures& figures);
    /// What a view says while the plan has no tours.
    static Hint noTours(const ShownPlan& shown);
};

} // namespace tourwright::ui
