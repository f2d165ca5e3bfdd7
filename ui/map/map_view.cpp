#include "map/map_view.h"

#include "common/painting.h"
#include "common/theme.h"
#include "common/zoom_buttons.h"
#include "document/document.h"
#include "document/selection.h"
#include "map/base_map_painter.h"
#include "map/map_painter.h"
#include "map/tile_layer.h"

#include <QAbstractButton>
#include <QLabel>
#include <QPainter>

using namespace Qt::StringLiterals;

namespace tourwright::ui {

/// Lies over the tiles, and leaves all input to the view.
class MapView::Overlay : public QWidget {
public:
    explicit Overlay(MapView* view) : QWidget(view), view_(view) { setMouseTracking(true); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPixmap& painted = view_->painted_;
        if (painted.isNull() || painted.devicePixelRatio() != devicePixelRatio()) {
            painted = QPixmap(size() * devicePixelRatio());
            painted.setDevicePixelRatio(devicePixelRatio());
            painted.fill(Qt::transparent);
            QPainter painter(&painted);
            view_->paintOverlay(painter);
        }
        QPainter(this).drawPixmap(0, 0, painted);
    }

private:
    MapView* view_;
};

MapView::MapView(const Document& document, Selection& selection)
    : document_(document),
      selection_(selection),
      scene_(document.shown(), *document.paths(), document.offRoadPlaces()),
      tiles_(new TileLayer(this)),
      overlay_(new Overlay(this)),
      buttons_(new ZoomButtons(Qt::Vertical, tr("Show the whole plan"), this)),
      credit_(new QLabel(this)) {
    setAccessibleName(tr("Map"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(280, 160);
    setMouseTracking(true);
    grabGesture(Qt::PinchGesture);
    credit_->setObjectName(u"mapCredit"_s);
    credit_->setTextFormat(Qt::RichText);
    credit_->setOpenExternalLinks(true);
    credit_->setFont(scaledFont(0.85));
    connect(buttons_, &ZoomButtons::zoomed, this,
            [this](double factor) { zoom(factor, view_.rect().center()); });
    connect(buttons_, &ZoomButtons::fitted, this, &MapView::fitToPlan);
    connect(tiles_, &TileLayer::stateChanged, this, &MapView::updateCredit);
    connect(&document, &Document::opened, this, [this] { fitted_ = true; });
    connect(&document, &Document::shownChanged, this, &MapView::followPlan);
    connect(&document, &Document::pathsChanged, this, &MapView::followPlan);
    connect(&document.atlas(), &Atlas::changed, this, &MapView::viewChanged);
    connect(&backdrop_, &Backdrop::changed, this, &MapView::repaintOverlay);
    connect(&selection, &Selection::changed, this, &MapView::revealSelection);
    updateCredit();
}

void MapView::setTileSource(const TileSource& source) {
    tileSource_ = source;
    viewChanged();
}

void MapView::fitToPlan() {
    fitted_ = true;
    viewChanged();
}

void MapView::fitToSelection() {
    if (const QPolygonF points = selectedPoints(); !points.isEmpty()) {
        fitted_ = false;
        view_.fit(points.boundingRect(), 50);
        viewChanged();
    }
}

void MapView::showPins(MapPins pins) {
    const bool same = pins.points == pins_.points;
    pins_ = std::move(pins);
    if (!pins_.points.isEmpty() &&
        (!same || !view_.rect().contains(view_.toScreen(pins_.points.value(pins_.current))))) {
        constexpr double closestZoom = 16;
        fitted_ = false;
        view_.fit(pins_.points.boundingRect(), 70);
        view_.zoom = std::min(view_.zoom, closestZoom);
    }
    viewChanged();
}

bool MapView::showsAnything() const {
    return !scene_.places.empty() || !pins_.points.isEmpty() || showsBaseMap();
}

bool MapView::showsBaseMap() const {
    const auto& map = document_.atlas().baseMap();
    return scene_.geographic && map != nullptr && !map->bounds().empty();
}

QRectF MapView::wholePlan() const {
    return scene_.places.empty() && showsBaseMap() ? worldOfBox(document_.atlas().baseMap()->bounds())
                                                   : scene_.bounds;
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
    view_.size = size();
    tiles_->setGeometry(rect());
    overlay_->setGeometry(rect());
    buttons_->move(width() - buttons_->width() - 10, 10);
    viewChanged();
}

void MapView::followPlan() {
    scene_ = MapScene(document_.shown(), *document_.paths(), document_.offRoadPlaces());
    viewChanged();
}

QPolygonF MapView::selectedPoints() const {
    QPolygonF points;
    for (const MapMarker& marker : scene_.markers) {
        if (selection_.contains(marker.order->id)) {
            points << marker.world;
        }
    }
    for (const MapPlace& place : scene_.places) {
        if (selection_.contains(place.location->id)) {
            points << place.world;
        }
    }
    if (selection_.kind() != RecordKind::Order) {
        for (const int tour : scene_.shown->toursOf(selection_)) {
            for (const MapLeg& leg : scene_.routes[tour]) {
                points << leg.from << leg.to;
            }
        }
    }
    return points;
}

void MapView::revealSelection() {
    const QPolygonF points = selectedPoints();
    const auto isInView = [this](QPointF point) { return view_.rect().contains(view_.toScreen(point)); };
    if (!fitted_ && !points.isEmpty() && std::ranges::none_of(points, isInView)) {
        view_.pan(view_.rect().center() - view_.toScreen(points.first()));
    }
    viewChanged();
}

void MapView::pan(QPointF pixels) {
    fitted_ = false;
    view_.pan(pixels);
    viewChanged();
}

void MapView::zoom(double factor, QPointF at) {
    fitted_ = false;
    view_.zoomAt(factor, at);
    viewChanged();
}

void MapView::viewChanged() {
    if (fitted_) {
        view_.fit(wholePlan(), 24);
    }
    scene_.spreadMarkers(view_, scene_.shown->toursOf(selection_));
    if (isVisible()) {
        const bool tilesFit = scene_.geographic && showsAnything();
        tiles_->display({tileSource_.enabled && tilesFit, tileSource_.address}, view_);
    }
    buttons_->setVisible(showsAnything());
    updateCredit();
}

void MapView::updateCredit() {
    const QString attribution =
        tr("© %1 contributors").arg(u"<a href='https://www.openstreetmap.org/copyright'>OpenStreetMap</a>"_s);
    switch (tiles_->state()) {
    case TileLayer::State::Off:
        credit_->setText(showsBaseMap()      ? attribution + u", ODbL"_s
                         : scene_.geographic ? tr("Map tiles are off")
                                             : tr("Positions are x and y, so there are no map tiles"));
        break;
    // Tiles from the cache may still show.
    case TileLayer::State::Unreachable:
        credit_->setText(tr("No connection to the map server") + u" · "_s + attribution);
        break;
    default: credit_->setText(attribution);
    }
    credit_->setVisible(showsAnything());
    credit_->adjustSize();
    credit_->move(width() - credit_->width(), height() - credit_->height());
    repaintOverlay();
}

void MapView::repaintOverlay() {
    painted_ = {};
    overlay_->update();
}

void MapView::paintOverlay(QPainter& painter) {
    const bool dark = colours().land.lightness() < 128;
    const bool tiled = tiles_->state() == TileLayer::State::Shown;
    const bool drawn = !tiled && showsBaseMap();
    // The veil calms the tiles' colours, so that those of the tours stand out.
    const float veil = dark ? 0.72F : 0.45F;
    painter.fillRect(rect(), withAlpha(colours().land, tiles_->isVisible() && !drawn ? veil : 1));
    if (!showsAnything()) {
        paintHint(painter, rect(),
                  {tr("Nothing on the map yet"),
                   tr("Import or add locations, with an address or with a latitude and a longitude.")});
        return;
    }
    if (drawn) {
        backdrop_.paint(painter, document_.atlas().baseMap(), view_, dark ? MapLook::Dark : MapLook::Light);
    }
    MapPainter map(painter, scene_, view_, selection_);
    map.reserve(buttons_->geometry());
    map.reserve(credit_->geometry());
    map.reserve(QRectF(0, height() - 32, 130, 32));
    for (const QWidget* button : findChildren<QAbstractButton*>(Qt::FindDirectChildrenOnly)) {
        map.reserve(button->isHidden() ? QRect() : button->geometry());
    }
    if (!tiled && !drawn) {
        map.paintGraticule();
    }
    map.paintPlan(!tiled && !drawn);
    pins_.paint(painter, view_);
    map.paintScaleBar({12, height() - 12.0});
}

} // namespace tourwright::ui
