#pragma once

#include "model/router.h"

namespace tourwright {

/// Reads an encoded polyline of six decimals, as OSRM and Valhalla send it. Nothing if it is none.
std::optional<Polyline> decodePolyline(std::string_view text);

} // namespace tourwright
