#pragma once

#include "disk/whole_file.h"
#include "model/project.h"

#include <filesystem>

// A file's content says which format it has. These throw an InputError or a FileError whose message begins
// with the file's name.

namespace tourwright {

/// All that a problem file gives.
struct Reading {
    Problem problem;
    /// The tours that VROOM's input may hold.
    std::optional<Plan> plan;
    /// What another solver's file has that cannot be honoured, and what was assumed. The user must see them.
    std::vector<Text> remarks;
};

/// Reads a problem in any supported format but the project file.
Reading readProblemInFull(const std::filesystem::path& path);

/// The problem alone, for files that are known to be our own.
Problem readProblemFile(const std::filesystem::path& path);

/// A plan in our JSON, a VRPLIB solution, or the routes of VROOM's output or input.
Plan readPlanFile(const std::filesystem::path& path, const Problem& problem);

/// Whether the file is for readPlanFile() and for nothing else. False if it cannot be read.
bool isPlanFile(const std::filesystem::path& path);

/// The problem, with its plan if it has one.
Project projectOf(Reading reading);

} // namespace tourwright
