#pragma once

#include "document/worker.h"
#include "map/base_map_painter.h"

#include <QImage>

namespace tourwright::ui {

/// A picture of the base map, a little larger than the view and drawn off the GUI thread. While the view
/// moves, the last picture moves and scales with it until the next is ready.
class Backdrop : public QObject {
    Q_OBJECT

public:
    /// Paints what it has, and starts on a new picture if that does not serve.
    void paint(QPainter& painter, const std::shared_ptr<const BaseMap>& map, const Viewport& view,
               MapLook look);

signals:
    void changed();

private:
    struct Picture {
        std::weak_ptr<const BaseMap> map;
        Viewport view;
        MapLook look = MapLook::Light;
        QImage image;
    };

    void draw(const std::shared_ptr<const BaseMap>& map, Viewport view, MapLook look, double pixelRatio);

    Picture picture_;
    Worker artist_;
};

} // namespace tourwright::ui
