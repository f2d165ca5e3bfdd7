#include "document/plan_repair.h"

#include "document/records.h"
#include "importing/plan_repair.h"

namespace tourwright::ui {

void repairPlan(Plan& plan, const Records& records) {
    tourwright::repairPlan(plan, records.problem());
}

} // namespace tourwright::ui
