#pragma once

#include "generator/generator.h"
#include "importing/import.h"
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

struct ImportCommand {
    std::filesystem::path project;
    /// With no kind, each sheet that is recognised is imported.
    std::vector<std::pair<std::optional<RecordKind>, std::filesystem::path>> files;
    std::string sheet;
    sheets::TextFormat format;
    importing::Choices choices;
    /// Such as "Stay=service:min".
    std::vector<std::string> corrections;
    /// If given, the project travels on its roads from now on.
    std::filesystem::path extract;
    bool skipsBadRows = false;
    bool isDryRun = false;
};

struct ExportTablesCommand {
    std::filesystem::path project;
    std::vector<RecordKind> kinds;
    std::filesystem::path output;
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

using Command =
    std::variant<Answered, SolveCommand, EvaluateCommand, ConvertCommand, ImportCommand, ExportCommand,
                 ExportTablesCommand, GenerateCommand, CompareCommand, ParametersCommand>;

/// Throws an InputError for wrong usage.
Command parseArguments(int count, char** arguments);

/// These throw an InputError, a FileError, or Cancelled.
ExitStatus run(const SolveCommand& command);
ExitStatus run(const EvaluateCommand& command);
ExitStatus run(const ConvertCommand& command);
ExitStatus run(const ImportCommand& command);
ExitStatus run(const ExportTablesCommand& command);
ExitStatus run(const ExportCommand& command);
ExitStatus run(const GenerateCommand& command);
ExitStatus run(const CompareCommand& command);
ExitStatus run(ParametersCommand command);

inline ExitStatus run(Answered /*nothingToDo*/) {
    return ExitStatus::Done;
}

} // namespace tourwright::cli
