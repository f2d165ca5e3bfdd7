#include "cli/commands.h"
#include "cli/input_output.h"
#include "formats/json.h"

namespace tourwright::cli {

ExitStatus run(const GenerateCommand& command) {
    checkTextOutput(command.output, {});
    checkTextOutput(command.witness, {command.output});
    const GeneratedDay day = generateDay(command.shape, command.seed);
    writeText(command.output, toJson(day.problem));
    if (!command.witness.empty()) {
        writeText(command.witness, toJson(day.witness));
    }
    return ExitStatus::Done;
}

} // namespace tourwright::cli
