#pragma once

#include "exporting/exports.h"
#include "sheets/writing.h"

namespace tourwright {

/// A row for each stop, pause and unassigned order.
sheets::Table stopTable(const Dispatch& dispatch, const Translation& translate);
sheets::Table tourTable(const Dispatch& dispatch, const Translation& translate);

/// Both leave out what has no latitude and longitude.
std::string toGpx(const Dispatch& dispatch, const Translation& translate);
std::string toGeoJson(const Dispatch& dispatch);

/// The tour's lines joined, with no point twice in a row.
std::vector<GeoPoint> courseOf(const Itinerary& itinerary);

/// Seven decimals at most, which is a centimetre.
std::string degreesText(double degrees);

/// The notes of the order and of its place, either of which may be null.
std::string notesOf(const Order* order, const Location* place);

} // namespace tourwright
