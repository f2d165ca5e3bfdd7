#pragma once

#include "model/plan.h"

namespace tourwright::ui {

class Records;

/// See importing/plan_repair.h.
void repairPlan(Plan& plan, const Records& records);

} // namespace tourwright::ui
