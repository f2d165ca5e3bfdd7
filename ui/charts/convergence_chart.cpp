#include "charts/convergence_chart.h"

#include "charts/convergence.h"
#include "common/format.h"
#include "common/theme.h"
#include "details/facts.h"

#include <QGraphicsLayout>
#include <QHelpEvent>
#include <QLineSeries>
#include <QToolTip>
#include <QValueAxis>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

constexpr int chartLegendHeight = 24;

/// Ticks at round numbers, with the range left as it is.
void spanAxis(QValueAxis& axis, AxisRange range, const QString& unit = {}) {
    const double rough = (range.high - range.low) / 5;
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double interval = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
    // An interval that is far too small for the range, even for a moment, makes countless ticks.
    axis.setTickInterval(std::max(interval, axis.tickInterval()));
    axis.setRange(range.low, range.high);
    axis.setTickInterval(interval);
    axis.setLabelFormat((interval < 1 ? u"%.1f"_s : u"%.0f"_s) + unit);
}

} // namespace

ConvergenceChart::ConvergenceChart(const Optimiser& optimiser)
    : optimiser_(optimiser),
      timeAxis_(new QValueAxis),
      costAxis_(new QValueAxis),
      shareAxis_(new QValueAxis) {
    setAccessibleName(tr("Progress"));
    setRenderHint(QPainter::Antialiasing);
    setViewportUpdateMode(FullViewportUpdate);
    setFrameShape(NoFrame);
    setMinimumSize(180, 130);
    chart()->legend()->hide();
    chart()->setLocalizeNumbers(true);
    chart()->setBackgroundVisible(false);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setMargins({2, chartLegendHeight + 4, 12, 2});
    chart()->addAxis(timeAxis_, Qt::AlignBottom);
    chart()->addAxis(costAxis_, Qt::AlignLeft);
    chart()->addAxis(shareAxis_, Qt::AlignRight);
    shareAxis_->setRange(0, 1.1);
    shareAxis_->hide();
    for (QValueAxis* axis : {timeAxis_, costAxis_}) {
        axis->setTickInterval(1);
        axis->setTickType(QValueAxis::TicksDynamic);
        axis->setTruncateLabels(false);
        axis->setLineVisible(false);
    }
    timeAxis_->setGridLineVisible(false);
    levels_ = {addCurve(costAxis_, tr("Cost")), addCurve(shareAxis_, tr("Broken")),
               addCurve(shareAxis_, tr("Unassigned")), addCurve(shareAxis_, tr("Late"))};
    connect(&optimiser, &Optimiser::progressed, this, &ConvergenceChart::refresh);
    restyle();
}

void ConvergenceChart::paintEvent(QPaintEvent* event) {
    if (!optimiser_.traces().empty()) {
        QChartView::paintEvent(event);
    }
    QPainter painter(viewport());
    if (optimiser_.traces().empty()) {
        painter.fillRect(rect(), colours().surface);
        paintHint(painter, rect(), {tr("No run yet"), tr("Press Optimise to watch the cost fall.")});
    } else {
        paintLegend(painter);
        paintLevels(painter);
    }
}

void ConvergenceChart::changeEvent(QEvent* event) {
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        restyle();
    }
}

bool ConvergenceChart::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip || optimiser_.traces().empty()) {
        return QChartView::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const double seconds = chart()->mapToValue(help->pos(), levels_.first()).x();
    const auto& samples = optimiser_.traces().back().samples;
    if (const auto next = std::ranges::upper_bound(samples, seconds, {}, &Sample::seconds);
        next != samples.begin()) {
        const Sample& best = *std::prev(next);
        Facts facts{tr("Best after %1 s").arg(Format::number(best.seconds, 1))};
        facts.add(tr("Cost"), Format::money(best.score.cost, 2));
        facts.add(tr("Unassigned, by priority"), Format::number(valueOf(best.score, Level::Unassigned)));
        facts.add(tr("Late"), Format::duration(best.score.missed));
        QToolTip::showText(help->globalPos(), facts.html(), viewport());
    }
    return true;
}

QLineSeries* ConvergenceChart::addCurve(QValueAxis* scale, const QString& name) {
    auto* series = new QLineSeries;
    series->setName(name);
    chart()->addSeries(series);
    series->attachAxis(timeAxis_);
    series->attachAxis(scale);
    return series;
}

void ConvergenceChart::refresh() {
    const std::vector<RunTrace>& traces = optimiser_.traces();
    viewport()->update();
    if (traces.empty()) {
        return;
    }
    const qsizetype earlier = std::ssize(traces) - 1;
    while (earlierRuns_.size() < earlier) {
        earlierRuns_ << addCurve(costAxis_, tr("Earlier"));
        restyle();
    }
    for (qsizetype run = 0; run < earlierRuns_.size(); ++run) {
        earlierRuns_[run]->replace(run < earlier ? curveOf(traces[run], Level::Cost) : QList<QPointF>());
    }
    for (const Level level : {Level::Cost, Level::Hard, Level::Unassigned, Level::Lateness}) {
        QList<QPointF> curve = curveOf(traces.back(), level);
        if (level != Level::Cost && !curve.isEmpty()) {
            const double peak = std::ranges::max(curve, {}, &QPointF::y).y();
            for (QPointF& point : curve) {
                point.ry() /= peak;
            }
        }
        levels_[static_cast<int>(level)]->replace(curve);
    }
    spanAxis(*timeAxis_, {0, std::max(1.0, std::ranges::max(traces, {}, &RunTrace::seconds).seconds)},
             u' ' + tr("s"));
    spanAxis(*costAxis_, costRangeOf(traces));
}

void ConvergenceChart::restyle() {
    setBackgroundBrush(colours().surface);
    for (QValueAxis* axis : {timeAxis_, costAxis_}) {
        axis->setLabelsFont(scaledFont(0.85));
        axis->setLabelsColor(colours().muted);
        axis->setGridLineColor(withAlpha(colours().border, 0.7F));
    }
    const std::array pens{QPen(colours().accent, 2), QPen(colours().bad, 1.3, Qt::DashDotLine),
                          QPen(colours().warning, 1.3, Qt::DashLine), QPen(colours().bad, 1.3, Qt::DotLine)};
    for (qsizetype level = 0; level < levels_.size(); ++level) {
        levels_[level]->setPen(pens[level]);
    }
    for (QLineSeries* series : std::as_const(earlierRuns_)) {
        series->setPen(QPen(withAlpha(colours().muted, 0.45F), 1.2));
    }
}

// These curves have no axis, so each says its value at its end.
void ConvergenceChart::paintLevels(QPainter& painter) {
    const auto& samples = optimiser_.traces().back().samples;
    const Score score = samples.empty() ? Score() : samples.back().score;
    for (const auto& [level, text] :
         {std::pair(Level::Hard, tr("rules broken")),
          std::pair(Level::Unassigned, tr("U = %1").arg(score.unassigned)),
          std::pair(Level::Lateness, tr("%1 late").arg(Format::duration(score.missed)))}) {
        QLineSeries* series = levels_[static_cast<int>(level)];
        if (valueOf(score, level) > 0 && series->count() > 0) {
            const QPointF end = chart()->mapToPosition(series->at(series->count() - 1), series);
            // Lateness goes below its line, so that two of them at one height can both be read.
            const double top = end.y() + (level == Level::Lateness ? 1 : -15);
            // After a very short run there is no room to the left of the end.
            const bool roomOnTheLeft = end.x() - chart()->plotArea().left() > 60;
            const QRectF area(roomOnTheLeft ? end.x() - 120 : end.x() + 4, top, 120, 14);
            paintLine(painter, area, text, scaledFont(0.8), series->pen().color(),
                      roomOnTheLeft ? Qt::AlignRight : Qt::AlignLeft);
        }
    }
}

// Qt's own legend takes a third of a small chart's height.
void ConvergenceChart::paintLegend(QPainter& painter) {
    const QFont font = scaledFont(0.88);
    double x = 12;
    for (const QLineSeries* series : levels_ + earlierRuns_.mid(0, 1)) {
        const double width = QFontMetricsF(font).horizontalAdvance(series->name()) + 2;
        if (series->count() > 0 && x + 16 + width < viewport()->width()) {
            painter.setPen(series->pen());
            painter.drawLine(QLineF(x, chartLegendHeight / 2.0 + 2, x + 12, chartLegendHeight / 2.0 + 2));
            paintLine(painter, {x + 16, 2, width, chartLegendHeight}, series->name(), font, colours().muted);
            x += width + 24;
        }
    }
}

} // namespace tourwright::ui
