#pragma once

#include "exporting/dispatch.h"

#include <array>

// docs/exporting.md describes these files.

namespace tourwright {

enum class ExportFormat { Xlsx, Csv, Gpx, GeoJson, Json, Sol };

/// In the order of the formats.
inline constexpr auto exportExtensions =
    std::to_array<std::string_view>({".xlsx", ".csv", ".gpx", ".geojson", ".json", ".sol"});

/// Puts words for people into their language.
using Translation = std::function<std::string(const Text&)>;

/// What a Dispatch needs for this format.
LineSource linesFor(ExportFormat format);

/// The file's bytes. Only a workbook and GPX have words for people; the others are the same in every
/// language. Throws an InputError if the format cannot hold the plan.
std::string exported(const Dispatch& dispatch, ExportFormat format,
                     const Translation& translate = &Text::english);

} // namespace tourwright
