#include "lab/lab_chart.h"

#include "common/format.h"
#include "common/painting.h"
#include "common/theme.h"
#include "disk/whole_file.h"
#include "document/project_files.h"
#include "lab/method_names.h"
#include "lab/summary.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

#include <cmath>

using namespace Qt::StringLiterals;

namespace tourwright::ui {
namespace {

constexpr QSize savedChartSize(900, 560);
constexpr double labelHeight = 20;
constexpr int pointsPerErrorBar = 5;

/// Values from `low` to `high`, with round ticks.
struct PlotScale {
    double low = std::numeric_limits<double>::infinity();
    double high = -low;

    void include(double value) {
        low = std::min(low, value);
        high = std::max(high, value);
    }
    PlotScale padded() const {
        const double margin = std::max({(high - low) * 0.06, std::abs(high) * 0.002, 0.01});
        return low <= high ? PlotScale{low - margin, high + margin} : PlotScale{0, 1};
    }
    double share(double value) const { return (value - low) / (high - low); }
    std::vector<double> ticks() const {
        const double rough = (high - low) / 6;
        const double power = std::pow(10.0, std::floor(std::log10(rough)));
        const double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : 2);
        std::vector<double> values;
        for (auto count = std::llround(std::ceil(low / step)); static_cast<double>(count) * step <= high;
             ++count) {
            values.push_back(static_cast<double>(count) * step);
        }
        return values;
    }
};

/// A plot of costs, whose grid is painted when it is made.
class CostPlot {
public:
    CostPlot(QPainter& painter, const QRectF& area, const PlotScale& costs)
        : painter_(painter), costs_(costs.padded()) {
        const double width =
            QFontMetricsF(scaledFont(0.85)).horizontalAdvance(Format::number(costs_.ticks().back())) + 24;
        frame_ = area.adjusted(width, 6, -16, -labelHeight - 4);
        for (const double tick : costs_.ticks()) {
            painter.setPen(QPen(colours().border, 1));
            painter.drawLine(QLineF(at(0, tick), at(1, tick)));
            paintLine(painter, {area.left(), at(0, tick).y() - labelHeight / 2, width - 6, labelHeight},
                      Format::number(tick), scaledFont(0.85), colours().muted, Qt::AlignRight);
        }
    }

    /// `across` runs from 0 on the left to 1 on the right.
    QPointF at(double across, double cost) const {
        return {frame_.left() + across * frame_.width(),
                frame_.bottom() - costs_.share(cost) * frame_.height()};
    }
    double width() const { return frame_.width(); }

    void label(double across, double room, const QString& text) const {
        paintLine(painter_, {at(across, 0).x() - room / 2, frame_.bottom() + 2, room, labelHeight}, text,
                  scaledFont(0.85), colours().muted, Qt::AlignHCenter);
    }

    /// A vertical line with a cap at each end.
    void bar(double across, double low, double high, double cap) const {
        painter_.drawLine(QLineF(at(across, low), at(across, high)));
        for (const double end : {low, high}) {
            painter_.drawLine(QLineF(at(across, end) - QPointF(cap, 0), at(across, end) + QPointF(cap, 0)));
        }
    }

private:
    QPainter& painter_;
    PlotScale costs_;
    QRectF frame_;
};

void paintMeanCurves(QPainter& painter, const QRectF& area, const lab::CaseResults& results) {
    const PlotScale time{0, std::max(lab::horizonOf(results), 0.01)};
    std::vector<std::vector<lab::CurvePoint>> curves;
    PlotScale costs;
    for (const lab::Series& series : results.series) {
        for (const auto& [seconds, cost] : curves.emplace_back(lab::curveOf(series, time.high))) {
            costs.include(cost.mean - cost.deviation);
            costs.include(cost.mean + cost.deviation);
        }
    }
    const CostPlot plot(painter, area, costs);
    for (const double tick : time.ticks()) {
        plot.label(time.share(tick), 60, LabChart::tr("%1 s").arg(Format::number(tick)));
    }
    for (std::size_t position = 0; position < curves.size(); ++position) {
        QPolygonF line;
        painter.setPen(QPen(seriesColour(position), 1));
        for (const auto& [seconds, cost] : curves[position]) {
            // Each curve has its bars at other points, so that they do not hide each other.
            if (static_cast<std::size_t>(line.size()) % pointsPerErrorBar == position % pointsPerErrorBar &&
                cost.deviation > 0) {
                plot.bar(time.share(seconds), cost.mean - cost.deviation, cost.mean + cost.deviation, 3);
            }
            line << plot.at(time.share(seconds), cost.mean);
        }
        painter.setPen(QPen(seriesColour(position), 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(line);
    }
}

void paintBoxPlots(QPainter& painter, const QRectF& area, const lab::CaseResults& results) {
    PlotScale costs;
    for (const lab::Series& series : results.series) {
        for (const lab::Run& run : series.runs) {
            costs.include(run.score().cost);
        }
    }
    const CostPlot plot(painter, area, costs);
    const double slot = 1 / static_cast<double>(results.series.size());
    const double half = std::min(26.0, plot.width() * slot * 0.3);
    for (std::size_t position = 0; position < results.series.size(); ++position) {
        const lab::Series& series = results.series[position];
        const double across = (static_cast<double>(position) + 0.5) * slot;
        plot.label(across, plot.width() * slot, MethodNames::of(series.method));
        if (series.runs.empty()) {
            continue;
        }
        const lab::Box box = lab::summarise(series).box;
        const QPointF side(half, 0);
        painter.setPen(QPen(seriesColour(position), 1.2));
        painter.setBrush(blend(colours().surface, seriesColour(position), 0.25F));
        plot.bar(across, box.lowWhisker, box.highWhisker, half / 2);
        painter.drawRect(
            QRectF(plot.at(across, box.upperQuartile) - side, plot.at(across, box.lowerQuartile) + side));
        for (const double outlier : box.outliers) {
            painter.drawEllipse(plot.at(across, outlier), 2.5, 2.5);
        }
        painter.setPen(QPen(seriesColour(position), 2.5, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(QLineF(plot.at(across, box.median) - side, plot.at(across, box.median) + side));
    }
}

/// Returns the height that it took.
double paintSeriesLegend(QPainter& painter, const QRectF& area, const lab::CaseResults& results) {
    QPointF corner = area.topLeft();
    for (std::size_t position = 0; position < results.series.size(); ++position) {
        const QString name = MethodNames::of(results.series[position].method);
        const double width = QFontMetricsF(scaledFont(0.9)).horizontalAdvance(name) + 36;
        if (corner.x() + width > area.right()) {
            corner = {area.left(), corner.y() + labelHeight};
        }
        painter.fillRect(QRectF(corner + QPointF(0, labelHeight / 2 - 1.5), QSizeF(14, 3)),
                         seriesColour(position));
        paintLine(painter, {corner + QPointF(18, 0), QSizeF(width - 18, labelHeight)}, name, scaledFont(0.9),
                  colours().text);
        corner.rx() += width;
    }
    return corner.y() + labelHeight - area.top();
}

} // namespace

QColor seriesColour(std::size_t position) {
    return tourColour(static_cast<int>(position));
}

LabChart::LabChart(Kind kind) : kind_(kind) {
    setAccessibleName(kind == Kind::Curves ? tr("Mean cost over time, ± deviation") : tr("Final cost"));
    setMinimumSize(160, 130);
}

void LabChart::setResults(lab::CaseResults results) {
    results_ = std::move(results);
    update();
}

void LabChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paint(painter, rect(), false);
}

void LabChart::paint(QPainter& painter, const QRectF& area, bool withLegend) const {
    painter.fillRect(area, colours().surface);
    painter.setRenderHint(QPainter::Antialiasing);
    if (results_.series.empty()) {
        return;
    }
    QRectF rest = area.adjusted(12, 6, 0, 0);
    const QString title =
        Format::line({accessibleName(), withLegend ? QString::fromStdString(results_.name) : QString()});
    paintLine(painter, {rest.topLeft(), QSizeF(rest.width(), labelHeight)}, title,
              scaledFont(0.95, QFont::DemiBold), colours().text);
    rest.setTop(rest.top() + labelHeight + 2);
    if (withLegend && kind_ == Kind::Curves) {
        rest.setTop(rest.top() + paintSeriesLegend(painter, rest, results_));
    }
    rest.setLeft(area.left());
    (kind_ == Kind::Curves ? paintMeanCurves : paintBoxPlots)(painter, rest, results_);
}

void LabChart::save(const QString& path) const {
    const QRect area(QPoint(), savedChartSize);
    const auto paintOn = [&](QPaintDevice& device) {
        QPainter painter(&device);
        paint(painter, area, true);
    };
    QBuffer bytes;
    if (path.endsWith(u".svg"_s, Qt::CaseInsensitive)) {
        QSvgGenerator drawing;
        drawing.setOutputDevice(&bytes);
        drawing.setResolution(logicalDpiY());
        drawing.setSize(savedChartSize);
        drawing.setViewBox(area);
        drawing.setTitle(accessibleName());
        drawing.setDescription(QString::fromStdString(results_.name));
        paintOn(drawing);
    } else {
        QImage image(savedChartSize * 2, QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        paintOn(image);
        image.save(&bytes, "PNG");
    }
    writeWholeFile(pathOf(path), bytes.data().toStdString());
}

} // namespace tourwright::ui
