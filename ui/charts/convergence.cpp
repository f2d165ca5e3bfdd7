#include "charts/convergence.h"

#include <algorithm>
#include <limits>
#include <ranges>

namespace tourwright::ui {
namespace {

/// How many of the first plans to pass over: a tenth, or up to half if they were beaten at once.
std::ptrdiff_t openingOf(const RunTrace& trace) {
    const std::ptrdiff_t count = std::ssize(trace.samples);
    const auto early = std::ranges::upper_bound(trace.samples, trace.seconds / 25, {}, &Sample::seconds);
    return count <= 2 ? 0
                      : std::max((count + 9) / 10, std::min(early - trace.samples.begin() - 1, count / 2));
}

} // namespace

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
    AxisRange range{std::numeric_limits<double>::max(), 0};
    for (const RunTrace& trace : traces) {
        for (const Sample& sample : trace.samples | std::views::drop(openingOf(trace))) {
            range.low = std::min(range.low, sample.score.cost);
            range.high = std::max(range.high, sample.score.cost);
        }
    }
    if (range.low > range.high) {
        return {};
    }
    const double margin = std::max({(range.high - range.low) * 0.08, range.high * 0.002, 1.0});
    // More below, where the other levels come to rest.
    return {std::max(0.0, range.low - 3 * margin), range.high + margin};
}

} // namespace tourwright::ui
