#pragma once

#include "cli/commands.h"

namespace tourwright::cli {

/// Has the window's program, which lies beside this one, write the tour sheets with no display. Loading Qt
/// here would slow down every other command. That program reports its own failures; if it cannot be started,
/// this throws a FileError.
ExitStatus exportPdf(const std::filesystem::path& project, const std::string& plan,
                     const std::filesystem::path& output);

} // namespace tourwright::cli
