#include "cli/program.h"

namespace tourwright {
namespace {

using Export = CommandLine;

TEST_F(Export, NeedsAnOutput) {
    expectFailure({"export", "day.tourdb"}, 2, {"--output"});
}

} // namespace
} // namespace tourwright
