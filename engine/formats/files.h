#pragma once

#include "model/plan.h"
#include "model/problem.h"

#include <filesystem>
#include <string_view>

// All of these throw an InputError or a FileError whose message begins with the file's name.

namespace tourwright {

/// Reads a problem in any supported format but the project file, recognised by its content.
Problem readProblemFile(const std::filesystem::path& path);

Plan readPlanFile(const std::filesystem::path& path, const Problem& problem);

/// Replaces the file in one step, so that it is never seen half written.
void writeWholeFile(const std::filesystem::path& path, std::string_view content);

} // namespace tourwright
