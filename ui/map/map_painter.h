#pragma once

#include "map/map_scene.h"

#include <QColor>
#include <QFont>
#include <QLineF>
#include <QPixmap>

class QPainter;

namespace tourwright::ui {

class Selection;

/// Draws a scene over the tiles, or in their place. Lives for one paint event. The more crowded the
/// view, the plainer the signs; the selected tours always stand out in full.
class MapPainter {
    Q_DECLARE_TR_FUNCTIONS(MapPainter)

public:
    MapPainter(QPainter& painter, const MapScene& scene, const Viewport& view, const Selection& selection);

    /// Keeps labels away from something that lies over the map.
    void reserve(const QRectF& area) { taken_.take(area); }

    /// The grid that stands in for tiles.
    void paintGraticule();
    void paintPlan(bool withTowns);
    void paintScaleBar(QPointF bottomLeft);

private:
    static constexpr double badgeRadius = 8.5;
    static constexpr double depotRadius = 10;
    static constexpr double gapRadius = 14;

    struct Sign {
        const MapMarker* marker = nullptr;
        QPointF at;
        bool selected = false;
        bool prominent = false;
        bool numbered = false;
    };

    struct Label {
        QString text;
        QFont font;
        QColor colour;
        /// Left out where it would hide a tour.
        bool yielding = false;
        QRectF area;
    };

    bool isDimmed(int tour) const { return !focus_.empty() && !focus_.contains(tour); }
    QColor colourOf(int tour) const;
    void layOutSigns();
    void numberSigns(bool prominent);
    void layOutDepotNames();
    void layOutNames(bool withTowns);
    void layOutLabel(QPointF anchor, double clearance, Label label);
    void paintRoute(int tour);
    void paintGaps();
    void paintSign(const Sign& sign);
    void paintDot(QPointF centre, double radius, int tour);
    void paintPlaces();
    void paintLabels();

    QPainter& painter_;
    const MapScene& scene_;
    const Viewport& view_;
    const Selection& selection_;
    std::set<int> focus_;
    /// The markers in view, the most important first.
    std::vector<Sign> signs_;
    bool crowded_ = false;
    /// For each tour, once it is needed.
    std::map<int, QPixmap> dots_;
    QList<QLineF> legs_;
    std::vector<Label> labels_;
    Occupancy taken_;
};

} // namespace tourwright::ui
