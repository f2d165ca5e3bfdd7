#pragma once

#include "document/shown_plan.h"
#include "tweaking/proposal.h"

#include <QColor>
#include <QPoint>

#include <chrono>

class QPainter;
class QWidget;

namespace tourwright::ui {

/// The stop by which an order is taken up.
struct Grip {
    OrderId order;
    StopKind side = StopKind::Delivery;
};

/// A view's part in dragging stops: what lies where. Positions are those of its surface().
class DragSite {
public:
    virtual ~DragSite() = default;

    virtual QWidget& surface() const = 0;
    /// Whether the tray goes above the surface, since it would hide rows along the lower edge.
    virtual bool wantsTrayAbove() const { return false; }
    virtual std::optional<Grip> gripAt(QPoint position) const = 0;
    /// Where a drop here may go. Of several, the best is taken.
    virtual std::vector<Destination> destinationsAt(QPoint position) const = 0;
    virtual void paintTarget(QPainter& painter, const Destination& destination, const Proposal& proposal,
                             const QColor& colour) const = 0;
    /// Scrolls by these pixels, while the pointer is near an edge.
    virtual void scroll(QPoint pixels) = 0;
    /// The pointer has come to rest here.
    virtual void linger(QPoint /*position*/) {}
};

} // namespace tourwright::ui
