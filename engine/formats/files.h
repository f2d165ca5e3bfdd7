#pragma once

#include "disk/whole_file.h"
#include "model/plan.h"
#include "model/problem.h"

#include <filesystem>

// Both throw an InputError or a FileError whose message begins with the file's name.

namespace tourwright {

/// Reads a problem in any supported format but the project file, recognised by its content.
Problem readProblemFile(const std::filesystem::path& path);

Plan readPlanFile(const std::filesystem::path& path, const Problem& problem);

} // namespace tourwright
