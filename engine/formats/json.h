#pragma once

#include "model/plan.h"
#include "model/problem.h"

#include <string>
#include <string_view>

// The JSON forms of docs/formats.md. The readers throw an InputError that names the record and the
// remedy, and return only what passes validate().

namespace tourwright {

Problem problemFromJson(std::string_view json);
Plan planFromJson(std::string_view json, const Problem& problem);

std::string toJson(const Problem& problem);
std::string toJson(const Plan& plan);

} // namespace tourwright
