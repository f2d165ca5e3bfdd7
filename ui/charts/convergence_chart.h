#pragma once

#include <QChartView>

class QLineSeries;
class QValueAxis;

namespace tourwright::ui {

class Optimiser;

/// The cost over the time of a run, with the graver levels while they are above zero, and earlier runs
/// as faint lines.
class ConvergenceChart : public QChartView {
    Q_OBJECT

public:
    explicit ConvergenceChart(const Optimiser& optimiser);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    QLineSeries* addCurve(QValueAxis* scale, const QString& name);
    void refresh();
    void restyle();
    void paintLevels(QPainter& painter);
    void paintLegend(QPainter& painter);

    const Optimiser& optimiser_;
    QValueAxis* timeAxis_;
    QValueAxis* costAxis_;
    /// From 0 to 1, since the other levels have units of their own and show only their shape.
    QValueAxis* shareAxis_;
    /// By Level.
    QList<QLineSeries*> levels_;
    QList<QLineSeries*> earlierRuns_;
};

} // namespace tourwright::ui
