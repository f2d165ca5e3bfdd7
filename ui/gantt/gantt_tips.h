#pragma once

#include "details/facts.h"
#include "gantt/gantt_geometry.h"

namespace tourwright::ui {

/// The Gantt's tooltips. They add the driving time that is left to what other views say.
class GanttTips {
    Q_DECLARE_TR_FUNCTIONS(GanttTips)

public:
    static Facts tour(const ShownPlan& shown, int tour);
    static Facts block(const ShownPlan& shown, int tour, const GanttBlock& block);
};

} // namespace tourwright::ui
