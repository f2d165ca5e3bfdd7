#pragma once

#include "map/map_geometry.h"
#include "places/base_map.h"

#include <QString>

class QPainter;

namespace tourwright::ui {

enum class MapLook { Light, Dark, Paper };

/// Fills the view with land, water and roads, and then with names where `taken` has room for them. One unit
/// of the painter is one pixel of the view. For any thread and any paint device.
void paintBaseMap(QPainter& painter, const BaseMap& map, const Viewport& view, MapLook look,
                  Occupancy& taken);

/// Plain text that must stand on every such map.
QString baseMapCredit();

} // namespace tourwright::ui
