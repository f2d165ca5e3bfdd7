#pragma once

#include "tweaks/drag_site.h"

class QTreeView;

namespace tourwright::ui {

class TourModel;

/// Dragging in the tour list. A drop between stops goes there, and one on a tour's own row to its best place.
class TourListSite : public DragSite {
public:
    /// The list shows a TourModel.
    explicit TourListSite(QTreeView& list);

    QWidget& surface() const override;
    bool wantsTrayAbove() const override { return true; }
    std::optional<Grip> gripAt(QPoint position) const override;
    std::vector<Destination> destinationsAt(QPoint position) const override;
    void paintTarget(QPainter& painter, const Destination& destination, const Proposal& proposal,
                     const QColor& colour) const override;
    void scroll(QPoint pixels) override;
    void linger(QPoint position) override;

private:
    QTreeView& list_;
    const TourModel& model_;
};

} // namespace tourwright::ui
