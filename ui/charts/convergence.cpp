#include "charts/convergence.h"

#include <algorithm>
#include <limits>

namespace tourwright::ui {

double valueOf(const Score& score, Level level) {
    switch (level) {
    case Level::Cost: return score.cost;
    case Level::Hard:
        return inUnits(score.goodsFaults) + static_cast<double>(score.routeFaults) + score.timeFaults.real();
    case Level::Unassigned: return static_cast<double>(score.unassigned);
    case Level::Lateness: break;
    }
    return score.missed.real();
}

QList<QPointF> curveOf(const RunTrace& trace, Level level) {
    // More steps than a chart has pixels would only slow it down.
    const double shortestStep = trace.seconds / 500;
    QList<QPointF> curve;
    for (const Sample& sample : trace.samples) {
        const double value = valueOf(sample.score, level);
        if (curve.isEmpty()) {
            curve << QPointF(sample.seconds, value);
        } else if (curve.size() > 1 && sample.seconds - curve.last().x() < shortestStep) {
            curve.last().setY(value);
        } else if (value != curve.last().y()) {
            curve << QPointF(sample.seconds, curve.last().y()) << QPointF(sample.seconds, value);
        }
    }
    if (curve.isEmpty() || (level != Level::Cost && curve.last().y() == 0)) {
        return curve.size() > 1 ? curve : QList<QPointF>();
    }
    return curve << QPointF(std::max(trace.seconds, curve.last().x()), curve.last().y());
}

AxisRange costRangeOf(const std::vector<RunTrace>& traces) {
    constexpr double openingShare = 0.1;
    AxisRange range{std::numeric_limits<double>::max(), 0};
    for (const RunTrace& trace : traces) {
        const auto opening =
            static_cast<std::size_t>(std::ceil(openingShare * static_cast<double>(trace.samples.size())));
        for (std::size_t index = trace.samples.size() > 2 ? opening : 0; index < trace.samples.size();
             ++index) {
            range.low = std::min(range.low, trace.samples[index].score.cost);
            range.high = std::max(range.high, trace.samples[index].score.cost);
        }
    }
    if (range.low > range.high) {
        return {};
    }
    const double margin = std::max({(range.high - range.low) * 0.08, range.high * 0.002, 1.0});
    return {std::max(0.0, range.low - margin), range.high + margin};
}

} // namespace tourwright::ui
