#pragma once

#include "solver/options.h"

#include <QCoreApplication>

namespace tourwright::ui {

/// The algorithms as a planner reads them.
class MethodNames {
    Q_DECLARE_TR_FUNCTIONS(MethodNames)

public:
    static QString of(Algorithm algorithm);
    static QString of(TspMethod method);
    static QString of(const Method& method);
    /// The name, and whether the algorithm is the paper's or one of its baselines.
    static QString withOrigin(Algorithm algorithm);
    static QString description(Algorithm algorithm);
};

} // namespace tourwright::ui
