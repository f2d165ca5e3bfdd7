#pragma once

#include "cli/commands.h"

namespace tourwright::cli {

/// Has the problem travel on the extract that the command names, if it names one.
void takeExtract(const ImportCommand& command, Problem& problem);

/// Places the locations whose address is sure in the problem's extract, and names the others.
void findAddresses(const ImportCommand& command, Problem& problem);

} // namespace tourwright::cli
