#pragma once

#include <filesystem>

namespace tourwright::roads {

/// Writes an .osm.pbf with about this many junctions: villages, towns and cities, joined by country roads
/// and motorways, with dead ends, one-way streets, traffic lights and banned turns. It is the same every
/// time.
void writeInventedRegion(const std::filesystem::path& path, std::size_t junctions);

} // namespace tourwright::roads
