#pragma once

#include "model/problem.h"

namespace tourwright {

/// The problem's travel, its profiles too, written out as matrices. Throws an InputError for a kind of
/// travel that this version cannot work out.
Travel asMatrices(const Problem& problem);

} // namespace tourwright
