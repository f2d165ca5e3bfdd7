#pragma once

#include "exporting/dispatch.h"
#include "exporting/paper/printed_map.h"

namespace tourwright::ui::paper {

/// Maps of one plan's tours, which fetch nothing. Under the tours lie the extract's roads, if there is one,
/// and else the names of the day's towns.
class SheetMap {
public:
    /// The dispatch must outlive it, but not its maps. `base` may be null.
    SheetMap(const Dispatch& dispatch, std::shared_ptr<const BaseMap> base);

    /// False if none of the tour's stops has a position.
    bool canShow(const Itinerary& tour) const;
    /// With its stops' numbers, and arrows.
    PrintedMap ofTour(const Itinerary& tour, const QRectF& area) const;
    /// With the tours' numbers.
    PrintedMap ofDay(const QRectF& area) const;

private:
    std::optional<QPointF> positionOf(const Location* place) const;
    std::vector<QPolygonF> legsOf(const Itinerary& tour) const;
    void addDepots(const Itinerary& tour, PrintedMap& map) const;
    PrintedMap emptyMap(const QRectF& area) const;

    const Dispatch& dispatch_;
    std::shared_ptr<const BaseMap> base_;
    bool isGeographic_ = true;
    /// Of x and y.
    QRectF extent_;
    std::vector<std::pair<QPointF, QString>> towns_;
};

} // namespace tourwright::ui::paper
