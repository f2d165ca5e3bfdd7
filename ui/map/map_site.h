#pragma once

#include "tweaks/drag_site.h"

namespace tourwright::ui {

class MapView;

/// Dragging on the map. A drop on a leg goes between its ends, one on a stop to the best place in that
/// tour, and one on a depot to the best of its unused vehicles.
class MapSite : public DragSite {
public:
    explicit MapSite(MapView& view) : view_(view) {}

    QWidget& surface() const override;
    std::optional<Grip> gripAt(QPoint position) const override;
    std::vector<Destination> destinationsAt(QPoint position) const override;
    void paintTarget(QPainter& painter, const Destination& destination, const Proposal& proposal,
                     const QColor& colour) const override;
    void scroll(QPoint pixels) override;

private:
    MapView& view_;
};

} // namespace tourwright::ui
