#include "map/backdrop.h"

#include <QPainter>

namespace tourwright::ui {

void Backdrop::paint(QPainter& painter, const std::shared_ptr<const BaseMap>& map, const Viewport& view,
                     MapLook look) {
    constexpr double reserve = 40;
    const double ratio = painter.device()->devicePixelRatio();
    const bool usable = picture_.map.lock() == map && picture_.look == look;
    const bool sharp = picture_.view.zoom == view.zoom && picture_.image.devicePixelRatio() == ratio;
    const QRectF area(view.toScreen(picture_.view.toWorld({})),
                      view.toScreen(picture_.view.toWorld(picture_.view.rect().bottomRight())));
    if (usable && sharp) {
        painter.drawImage(QPointF((area.topLeft() * ratio).toPoint()) / ratio, picture_.image);
    } else if (usable && std::abs(picture_.view.zoom - view.zoom) < 4) {
        painter.drawImage(area, picture_.image);
    }
    const bool serves =
        usable && sharp && area.contains(view.rect().adjusted(-reserve, -reserve, reserve, reserve));
    if (!serves && !artist_.isBusy()) {
        draw(map, view, look, ratio);
    }
}

void Backdrop::draw(const std::shared_ptr<const BaseMap>& map, Viewport view, MapLook look,
                    double pixelRatio) {
    constexpr double margin = 192;
    view.size += QSizeF(2 * margin, 2 * margin);
    artist_.start([=, this](const std::stop_token& /*stop*/) {
        Picture next{map, view, look, QImage((view.size * pixelRatio).toSize(), QImage::Format_RGB32)};
        next.image.setDevicePixelRatio(pixelRatio);
        QPainter painter(&next.image);
        Occupancy taken;
        paintBaseMap(painter, *map, view, look, taken);
        painter.end();
        return [this, next] {
            picture_ = next;
            emit changed();
        };
    });
}

} // namespace tourwright::ui
