#pragma once

#include "generator/generator.h"
#include "lab/experiment.h"
#include "solver/options.h"

#include <filesystem>
#include <variant>

namespace tourwright::cli {

enum class ExitStatus { Done = 0, RulesBroken = 1, BadInput = 2, Failed = 3, Interrupted = 130 };

// An empty path is an option that was not given. "-" as an output is standard output.

struct SolveCommand {
    std::filesystem::path input;
    std::filesystem::path output;
    std::filesystem::path from;
    std::filesystem::path trace;
    /// Its `seconds` are for the whole command.
    SolveOptions options;
};

struct EvaluateCommand {
    std::filesystem::path input;
    std::filesystem::path plan;
    std::filesystem::path output;
};

struct ConvertCommand {
    std::filesystem::path input;
    std::filesystem::path output;
    bool withMatrix = false;
};

struct ExportCommand {
    std::filesystem::path project;
    /// Absent: the project's current plan.
    std::optional<std::string> plan;
    std::filesystem::path output;
};

struct GenerateCommand {
    DayShape shape;
    std::uint64_t seed = 1;
    std::filesystem::path output = "-";
    std::filesystem::path witness;
};

struct CompareCommand {
    /// None: generated days in the paper's eight shapes.
    std::vector<std::filesystem::path> inputs;
    lab::Protocol protocol;
    /// For the CSV files.
    std::filesystem::path folder;
};

struct ParametersCommand {};

/// The arguments asked for help or for the version, and have had their answer.
struct Answered {};

using Command = std::variant<Answered, SolveCommand, EvaluateCommand, ConvertCommand, ExportCommand,
                             GenerateCommand, CompareCommand, ParametersCommand>;

/// Throws an InputError for wrong usage.
Command parseArguments(int count, char** arguments);

/// These throw an InputError, a FileError, or Cancelled.
ExitStatus run(const SolveCommand& command);
ExitStatus run(const EvaluateCommand& command);
ExitStatus run(const ConvertCommand& command);
ExitStatus run(const ExportCommand& command);
ExitStatus run(const GenerateCommand& command);
ExitStatus run(const CompareCommand& command);
ExitStatus run(ParametersCommand command);

inline ExitStatus run(Answered /*nothingToDo*/) {
    return ExitStatus::Done;
}

} // namespace tourwright::cli
