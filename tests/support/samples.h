#pragma once

#include "formats/files.h"
#include "support/scratch_folder.h"

namespace tourwright {

/// Has a value other than the default in every field, and every kind of travel.
inline Problem everyFieldProblem() {
    return readProblemFile(sourceFile("tests/samples/every_field.json"));
}

/// The same for a plan of that problem.
inline Plan everyFieldPlan() {
    return readPlanFile(sourceFile("tests/samples/every_field_plan.json"), everyFieldProblem());
}

} // namespace tourwright
