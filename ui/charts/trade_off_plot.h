#pragma once

#include <QPolygonF>
#include <QWidget>

namespace tourwright::ui {

/// Plans as numbered points, by their kilometres and hours. A line joins those that no other beats in both.
class TradeOffPlot : public QWidget {
    Q_OBJECT

public:
    TradeOffPlot();

    void add(QPointF kilometresAndHours);
    void clear();
    /// None below zero.
    void setCurrent(int point);

signals:
    void picked(int point);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QRectF area() const;
    QRectF range() const;
    QPointF screenOf(QPointF point) const;
    /// Where each point's number stands: beside those that it would hide.
    QPolygonF badges() const;
    void paintAxes(QPainter& painter) const;

    QPolygonF points_;
    int current_ = -1;
};

} // namespace tourwright::ui
