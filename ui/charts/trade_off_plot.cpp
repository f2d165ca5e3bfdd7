#include "charts/trade_off_plot.h"

#include "common/format.h"
#include "common/painting.h"
#include "common/theme.h"
#include "map/map_geometry.h"

#include <QMouseEvent>
#include <QPainter>

namespace tourwright::ui {
namespace {

constexpr double pointRadius = 8.5;

/// A few round values between the two.
std::vector<double> ticksBetween(double low, double high) {
    const double step = roundBelow((high - low) / 2.2);
    std::vector<double> ticks;
    for (auto index = std::llround(std::ceil(low / step)); static_cast<double>(index) * step <= high;
         ++index) {
        ticks.push_back(static_cast<double>(index) * step);
    }
    return ticks;
}

} // namespace

TradeOffPlot::TradeOffPlot() {
    setAccessibleName(tr("Distance against time, for each weighting"));
    setMinimumWidth(200);
}

void TradeOffPlot::add(QPointF kilometresAndHours) {
    points_ << kilometresAndHours;
    update();
}

void TradeOffPlot::clear() {
    points_.clear();
    setCurrent(-1);
}

void TradeOffPlot::setCurrent(int point) {
    current_ = point;
    update();
}

void TradeOffPlot::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), colours().surface);
    paintAxes(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    QPolygonF sorted = points_;
    std::ranges::sort(sorted, {}, [](QPointF point) { return std::pair(point.x(), point.y()); });
    QPolygonF front;
    for (const QPointF point : std::as_const(sorted)) {
        if (front.isEmpty() || screenOf(point).y() > front.last().y()) {
            front << screenOf(point);
        }
    }
    painter.setPen(QPen(colours().accent, 1.5, Qt::DashLine));
    painter.drawPolyline(front);
    const QPolygonF centres = badges();
    for (int index = 0; index < points_.size(); ++index) {
        const QPointF point = screenOf(points_[index]);
        painter.setPen(QPen(colours().muted, 1, Qt::DotLine));
        painter.drawLine(point, centres[index]);
        if (index == current_) {
            paintOpenOrder(painter, centres[index], pointRadius + 2.5, colours().text);
        }
        paintStopBadge(painter, centres[index], pointRadius,
                       front.contains(point) ? colours().accent : colours().muted, index + 1, false);
    }
}

void TradeOffPlot::mousePressEvent(QMouseEvent* event) {
    const QPolygonF centres = badges();
    for (int index = 0; index < centres.size(); ++index) {
        if (QLineF(centres[index], event->position()).length() <= pointRadius) {
            emit picked(index);
        }
    }
}

QRectF TradeOffPlot::area() const {
    return QRectF(rect()).adjusted(3.4 * fontMetrics().height(), 8, -12, -fontMetrics().height() - 8);
}

QRectF TradeOffPlot::range() const {
    const QRectF bounds = points_.boundingRect();
    const double across = std::max(bounds.width() * 0.15, 1.0);
    const double up = std::max(bounds.height() * 0.15, 0.1);
    return bounds.adjusted(-across, -up, across, up);
}

QPointF TradeOffPlot::screenOf(QPointF point) const {
    const QRectF values = range();
    return {area().left() + (point.x() - values.left()) / values.width() * area().width(),
            area().bottom() - (point.y() - values.top()) / values.height() * area().height()};
}

QPolygonF TradeOffPlot::badges() const {
    QPolygonF centres;
    for (const QPointF point : points_) {
        QPointF centre = screenOf(point);
        const double step = centre.x() < area().center().x() ? 2 : -2;
        while (std::ranges::any_of(std::as_const(centres), [&](QPointF other) {
            return QLineF(centre, other).length() < 2 * pointRadius;
        })) {
            centre.rx() += step;
        }
        centres << centre;
    }
    return centres;
}

void TradeOffPlot::paintAxes(QPainter& painter) const {
    const QFont font = scaledFont(0.85);
    const QColor grid = withAlpha(colours().border, 0.7F);
    for (const double kilometres : ticksBetween(range().left(), range().right())) {
        const double x = std::round(screenOf({kilometres, 0}).x());
        painter.fillRect(QRectF(x, area().top(), 1, area().height()), grid);
        if (x + 28 < width()) {
            paintLine(painter, {x - 40, area().bottom(), 80, height() - area().bottom()},
                      tr("%1 km").arg(Format::number(kilometres)), font, colours().muted, Qt::AlignHCenter);
        }
    }
    for (const double time : ticksBetween(range().top(), range().bottom())) {
        const double y = std::round(screenOf({0, time}).y());
        painter.fillRect(QRectF(area().left(), y, area().width(), 1), grid);
        paintLine(painter, {0, y - 10, area().left() - 6, 20}, tr("%1 h").arg(Format::number(time)), font,
                  colours().muted, Qt::AlignRight);
    }
}

} // namespace tourwright::ui
