#pragma once

#include "common/banner.h"
#include "window/window_parts.h"

#include <QElapsedTimer>
#include <QTimer>

namespace tourwright::ui {

struct Obstacle;

/// Shows the work on the roads if it takes a while, and whatever stops it.
class RoadBanner : public Banner {
    Q_OBJECT

public:
    explicit RoadBanner(const WindowParts& parts);

private:
    void refresh();
    void showObstacle(const Obstacle& obstacle);
    void retry();

    WindowParts parts_;
    QTimer ticker_;
    QElapsedTimer working_;
};

} // namespace tourwright::ui
