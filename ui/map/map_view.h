#pragma once

#include "map/backdrop.h"
#include "map/map_pins.h"
#include "map/map_scene.h"
#include "map/tile_source.h"

#include <QPixmap>
#include <QWidget>

class QLabel;

namespace tourwright::ui {

class Document;
class Selection;
class TileLayer;
class ZoomButtons;

/// The plan on a map. It shows the whole plan until the planner drags, zooms or pinches it.
class MapView : public QWidget {
    Q_OBJECT

public:
    MapView(const Document& document, Selection& selection);

    void setTileSource(const TileSource& source);
    void fitToPlan();
    void fitToSelection();
    void pan(QPointF pixels);
    /// Shows places to choose from, and brings them into view. With none, takes them away.
    void showPins(MapPins pins);

    /// Whether any part of the world is in view.
    bool showsAnything() const;
    const MapPins& pins() const { return pins_; }

    const MapScene& scene() const { return scene_; }
    const Viewport& viewport() const { return view_; }

signals:
    void pinClicked(int pin);

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    class Overlay;

    void followPlan();
    QPolygonF selectedPoints() const;
    void revealSelection();
    void selectAt(const QMouseEvent& event);
    void zoom(double factor, QPointF at);
    void viewChanged();
    bool showsBaseMap() const;
    QRectF wholePlan() const;
    void updateCredit();
    void repaintOverlay();
    void paintOverlay(QPainter& painter);
    QString toolTipAt(QPointF position) const;

    const Document& document_;
    Selection& selection_;
    MapScene scene_;
    Viewport view_;
    TileSource tileSource_;
    bool fitted_ = true;
    QPointF pressedAt_;
    bool dragging_ = false;
    MapPins pins_;
    Backdrop backdrop_;
    TileLayer* tiles_;
    /// The overlay as last painted, so that a lasso or a drag over it need not paint it again.
    QPixmap painted_;
    QWidget* overlay_;
    ZoomButtons* buttons_;
    QLabel* credit_;
};

} // namespace tourwright::ui
