#pragma once

#include "formats/json/node.h"
#include "formats/remarks.h"
#include "model/problem.h"

// The JSON of the VROOM solver. Faults throw an InputError.

namespace tourwright::vroom {

/// Whether the document is VROOM's input or output.
bool isVroom(const json::Node& root);

/// Not yet validated.
Problem readProblem(const json::Node& root, Remarks& remarks);

/// The routes of an output, or the vehicles' steps of an input, for a problem that readProblem() made.
/// Nothing for an input with no steps. Returns only what passes validate().
std::optional<Plan> readPlan(const json::Node& root, const Problem& problem);

} // namespace tourwright::vroom
