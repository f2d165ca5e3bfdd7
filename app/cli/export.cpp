#include "cli/commands.h"
#include "model/error.h"

namespace tourwright::cli {

ExitStatus run(const ExportCommand& /*command*/) {
    throw InputError(Text("Exporting a plan is not available in this version."));
}

} // namespace tourwright::cli
