#pragma once

#include "document/optimiser.h"

#include <QList>
#include <QPointF>

// The curves and axes of the convergence chart, with no window involved.

namespace tourwright::ui {

enum class Level { Cost, Hard, Unassigned, Lateness };

double valueOf(const Score& score, Level level);

/// The level over the run's seconds, as steps up to its end. But for the cost, the curve stops where it
/// reaches zero for good, and is empty if it never was above.
QList<QPointF> curveOf(const RunTrace& trace, Level level);

struct AxisRange {
    double low = 0;
    double high = 1;
};

/// Covers the costs of all runs but for their first poor plans, which would flatten the rest.
AxisRange costRangeOf(const std::vector<RunTrace>& traces);

} // namespace tourwright::ui
