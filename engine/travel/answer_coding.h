#pragma once

#include "model/router.h"

// Legs and lines as a project keeps them: whole numbers in seven bits to a byte, alike on every machine.
// Reading gives nothing for bytes that were not written so.

namespace tourwright {

std::string toAnswer(const LegBlock& block);
std::optional<LegBlock> blockInAnswer(std::string_view answer);

std::string toAnswer(const Polyline& line);
std::optional<Polyline> lineInAnswer(std::string_view answer);

} // namespace tourwright
