#pragma once

#include "importing/import.h"

#include <filesystem>

namespace tourwright::cli {

/// Where the table was found, what each column stands for, and the remarks.
std::string mappingText(const std::filesystem::path& file, const sheets::Workbook& workbook,
                        const importing::Report& report);

/// A line for each of the first bad rows.
std::string badRowsText(const std::filesystem::path& file, const importing::Report& report);

/// Such as "97 orders: 90 new, 7 updated."
std::string countsText(const importing::Report& report);

} // namespace tourwright::cli
