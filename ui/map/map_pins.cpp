#include "map/map_pins.h"

#include "common/painting.h"
#include "common/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace tourwright::ui {
namespace {

constexpr double headRadius = 10;
/// From the point to the middle of the head.
constexpr QPointF toHead(0, -18);

void paintLetteredPin(QPainter& painter, QPointF point, int pin, bool current) {
    const QRectF head(point + toHead - QPointF(headRadius, headRadius),
                      QSizeF(2 * headRadius, 2 * headRadius));
    QPainterPath outline(point);
    outline.arcTo(head, -35, 250);
    outline.closeSubpath();
    painter.setPen(QPen(current ? colours().surface : colours().accent, 1.5));
    painter.setBrush(current ? colours().accent : colours().surface);
    painter.drawPath(outline);
    paintLine(painter, head, MapPins::letterOf(pin), scaledFont(0.95, QFont::Bold),
              current ? colours().surface : colours().accent, Qt::AlignHCenter);
}

} // namespace

QString MapPins::letterOf(int pin) {
    return QChar(u'A' + pin);
}

std::optional<int> MapPins::at(const Viewport& view, QPointF screen) const {
    const auto isUnder = [&](int pin) {
        return pin < points.size() &&
               QLineF(screen, view.toScreen(points[pin]) + toHead).length() <= headRadius + 2;
    };
    if (isUnder(current)) {
        return current;
    }
    for (int pin = 0; pin < points.size(); ++pin) {
        if (isUnder(pin)) {
            return pin;
        }
    }
    return std::nullopt;
}

void MapPins::paint(QPainter& painter, const Viewport& view) const {
    for (int pin = static_cast<int>(points.size()) - 1; pin >= 0; --pin) {
        paintLetteredPin(painter, view.toScreen(points[pin]), pin, false);
    }
    if (current < points.size()) {
        paintLetteredPin(painter, view.toScreen(points[current]), current, true);
    }
}

} // namespace tourwright::ui
