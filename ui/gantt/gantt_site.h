#pragma once

#include "tweaks/drag_site.h"

namespace tourwright::ui {

class GanttView;

/// Dragging in the Gantt. A drop along a tour goes between the stops there, and one on its name to its best
/// place.
class GanttSite : public DragSite {
public:
    explicit GanttSite(GanttView& view) : view_(view) {}

    QWidget& surface() const override;
    std::optional<Grip> gripAt(QPoint position) const override;
    std::vector<Destination> destinationsAt(QPoint position) const override;
    void paintTarget(QPainter& painter, const Destination& destination, const Proposal& proposal,
                     const QColor& colour) const override;
    void scroll(QPoint pixels) override;

private:
    GanttView& view_;
};

} // namespace tourwright::ui
