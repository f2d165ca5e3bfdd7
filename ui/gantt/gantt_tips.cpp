#include "gantt/gantt_tips.h"

#include "common/format.h"
#include "gantt/gantt_painter.h"

namespace tourwright::ui {
namespace {

void addDrivingLeft(Facts& facts, const TourFigures& figures) {
    if (const std::optional<Seconds> left = figures.drivingLeft) {
        const bool over = *left < Seconds();
        facts.add(GanttTips::tr("Driving left"),
                  over ? GanttTips::tr("%1 over the limit").arg(Format::duration(-*left))
                       : GanttTips::tr("%1 at the end of the tour").arg(Format::duration(*left)),
                  over);
    }
}

Facts activityFacts(const ShownPlan& shown, StopRef at, const GanttBlock& block) {
    Facts facts{GanttPainter::nameOf(block.activity)};
    facts.add(GanttTips::tr("Time"), Format::line({Format::period(block.span.from, block.span.to),
                                                   Format::duration(block.span.to - block.span.from)}));
    if (block.activity == Activity::Driving) {
        facts.add(GanttTips::tr("To"),
                  Format::line({shown.labelOf(at), Format::distance(shown.figures(at).distance)}));
    } else if (block.activity == Activity::Break) {
        facts.add(GanttTips::tr("Why"), GanttTips::tr("The EU rules on driving and working time"));
    } else if (block.activity != Activity::Pause) {
        facts.add(GanttTips::tr("At"), shown.labelOf(at));
    }
    return facts;
}

} // namespace

Facts GanttTips::tour(const ShownPlan& shown, int tour) {
    Facts facts = Describe::tour(shown, tour);
    addDrivingLeft(facts, shown.figures(tour));
    return facts;
}

Facts GanttTips::block(const ShownPlan& shown, int tour, const GanttBlock& block) {
    const StopRef at{tour, block.stop};
    const bool atStop = block.activity == Activity::Service || block.activity == Activity::Loading;
    Facts facts = atStop ? Describe::stop(shown, at) : activityFacts(shown, at, block);
    if (atStop) {
        facts.add(tr("Lock"), shown.lockOf(at));
    }
    // A drive counts from the stop that it leaves.
    if (atStop || block.activity == Activity::Driving) {
        if (const auto left = shown.figures({tour, atStop ? block.stop : block.stop - 1}).drivingUntilBreak) {
            facts.add(tr("Break due"),
                      tr("after %1 more driving, on setting off").arg(Format::duration(*left)));
        }
    }
    addDrivingLeft(facts, shown.figures(tour));
    return facts;
}

} // namespace tourwright::ui
