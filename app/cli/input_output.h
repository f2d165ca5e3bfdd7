#pragma once

#include "model/project.h"

#include <filesystem>

namespace tourwright::cli {

/// A project file whole, or a problem as a project. The content decides, not the name.
/// What could not be honoured in another solver's file is named on standard error.
Project readInput(const std::filesystem::path& path);

bool isStandardOutput(const std::filesystem::path& path);

/// In lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);

/// Fails before the work is done if the text could not be written to `output`, or would replace a project
/// or one of the files to `keep`. An empty path passes.
void checkTextOutput(const std::filesystem::path& output, std::initializer_list<std::filesystem::path> keep);

/// The plan as `output` is to hold it: as VRPLIB's solution if the name ends in .sol, and else in JSON.
std::string planText(const Plan& plan, const Problem& problem, const std::filesystem::path& output);

/// To the file, whole or not at all, or to standard output.
void writeText(const std::filesystem::path& output, std::string_view text);

} // namespace tourwright::cli
