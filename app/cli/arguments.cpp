#include "cli/commands.h"
#include "model/error.h"
#include "model/keys.h"

#include <CLI/CLI.hpp>

#include <charconv>
#include <ranges>

namespace tourwright::cli {
namespace {

constexpr auto commandNames = std::to_array<std::string_view>(
    {"solve", "evaluate", "convert", "import", "export", "generate", "compare", "parameters"});

std::string algorithmList() {
    std::string list;
    for (const Algorithm algorithm : availableAlgorithms()) {
        list.append(list.empty() ? "" : ", ").append(keyOf(algorithm));
    }
    return list;
}

/// Puts the option's name in front of what the engine says of its value.
auto blamingOption(const char* name, auto action) {
    try {
        return action();
    } catch (const InputError& error) {
        throw InputError(Text("%1: %2", name, error.message()));
    }
}

/// CLI11's own conversion reads 010 as octal, lets "nan" through, and clamps what is too large.
template <class Number>
CLI::Option* addNumber(CLI::App& command, const std::string& name, auto& target, Number least, Number most,
                       const std::string& help) {
    const auto assign = [=, &target](const std::string& text) {
        Number number{};
        const char* last = text.data() + text.size();
        const auto [end, error] = std::from_chars(text.data(), last, number);
        if (error != std::errc() || end != last || !(number >= least && number <= most)) {
            throw InputError(Text(std::integral<Number> ? "%1: \"%2\" is no whole number from %3 to %4."
                                                        : "%1: \"%2\" is no number from %3 to %4.",
                                  name, text, least, most));
        }
        target = number;
    };
    return command.add_option_function<std::string>(name, assign, help)->type_name("N");
}

CLI::Option* addPath(CLI::App& command, const std::string& name, std::filesystem::path& target,
                     const std::string& help) {
    const auto assign = [name, &target](const std::string& text) {
        if (text.empty()) {
            throw InputError(Text("%1: The name is empty. Name a file.", name));
        }
        target = std::u8string(text.begin(), text.end());
    };
    return command.add_option_function<std::string>(name, assign, help)->type_name("FILE");
}

void addInput(CLI::App& command, std::filesystem::path& target) {
    addPath(command, "INPUT", target,
            "A project (.tourdb), a problem (.json), or a VRPLIB, Solomon, Li & Lim or VROOM file")
        ->required();
}

void addParameters(CLI::App& command, Parameters& parameters) {
    const auto assign = [&parameters](const std::vector<std::string>& assignments) {
        for (const std::string& text : assignments) {
            blamingOption("--set", [&] { assignParameter(parameters, text); });
        }
    };
    command
        .add_option_function<std::vector<std::string>>(
            "--set", assign, "Change a parameter; tourwright-cli parameters lists them")
        ->type_name("KEY=VALUE")
        ->allow_extra_args(false);
}

CLI::App* describe(CLI::App& app, SolveCommand& solve) {
    CLI::App& command = *app.add_subcommand("solve", "Plan the tours. A project also keeps the plan");
    SolveOptions& options = solve.options;
    addInput(command, solve.input);
    addPath(command, "-o,--output", solve.output,
            "Where the plan goes; - is standard output, as is the default for a problem");
    addNumber(command, "--time", options.seconds, 0.0, 1e7,
              "Limit for the whole run, reading and writing included (default 10)")
        ->type_name("SECONDS");
    addNumber<std::int64_t>(command, "--iterations", options.iterations, 0, 1'000'000'000'000'000,
                            "Stop after so many steps, which makes the run repeatable; --time still applies");
    addNumber<std::uint64_t>(command, "--seed", options.seed, 0, std::numeric_limits<std::uint64_t>::max(),
                             "Seed of the random choices (default 1)");
    addNumber(command, "--threads", options.threads, 1, 1024, "Threads that search (default: all cores)");
    const auto choose = [&options](const std::string& key) {
        const Method method = blamingOption("--algorithm", [&] { return methodFromKey(key); });
        options.algorithm = method.algorithm;
        options.tspStage = method.tspStage;
    };
    command
        .add_option_function<std::string>("--algorithm", choose,
                                          "One of: " + algorithmList() +
                                              " (default auto). ga+tabu and the like mix the two stages")
        ->type_name("NAME");
    addParameters(command, options.parameters);
    addPath(command, "--from", solve.from, "Go on from this plan, within its locks");
    addPath(command, "--trace", solve.trace, "Write the time and score of each new best plan, as CSV");
    command.footer("Ctrl-C stops the search and writes the best plan so far.");
    return &command;
}

CLI::App* describe(CLI::App& app, EvaluateCommand& evaluate) {
    CLI::App& command =
        *app.add_subcommand("evaluate", "Schedule and score a plan, and list the rules it breaks");
    addInput(command, evaluate.input);
    addPath(command, "PLAN", evaluate.plan, "The plan (.json or .sol); it needs only vehicles and stops")
        ->required();
    addPath(command, "-o,--output", evaluate.output, "Where the scheduled plan goes; - is standard output");
    return &command;
}

CLI::App* describe(CLI::App& app, ConvertCommand& convert) {
    CLI::App& command = *app.add_subcommand("convert", "Turn a problem into a project, or back");
    addInput(command, convert.input);
    addPath(command, "-o,--output", convert.output, "A .json or .tourdb file; - is JSON on standard output")
        ->required();
    command.add_flag("--with-matrix", convert.withMatrix, "Write the distances and travel times as matrices");
    return &command;
}

/// `assign` gets the index of the word.
CLI::Option* addChoice(CLI::App& command, const std::string& name, const std::vector<std::string>& words,
                       const std::function<void(std::size_t)>& assign, const std::string& help) {
    const std::string list = CLI::detail::join(words, "|");
    const auto choose = [=](const std::string& word) {
        const auto found = std::ranges::find(words, word);
        if (found == words.end()) {
            throw InputError(Text("%1: \"%2\" is none of %3.", name, word, list));
        }
        assign(found - words.begin());
    };
    return command.add_option_function<std::string>(name, choose, help)->type_name(list);
}

void addImportFiles(CLI::App& command, ImportCommand& imported) {
    const auto addFile = [&](const std::string& name, std::optional<RecordKind> kind,
                             const std::string& help) {
        const auto assign = [kind, &imported](const std::string& text) {
            imported.files.emplace_back(kind, std::u8string(text.begin(), text.end()));
        };
        command.add_option_function<std::string>(name, assign, help)->type_name("FILE");
    };
    addFile("FILE", std::nullopt, "A table or workbook whose headers say what each sheet holds");
    for (const RecordKind kind : recordKinds) {
        const std::string table = importing::tableName(kind).english();
        addFile("--" + table, kind, "A table of " + table);
    }
}

CLI::App* describe(CLI::App& app, ImportCommand& imported) {
    CLI::App& command = *app.add_subcommand("import", "Bring in CSV, TSV, xlsx, xls or ods tables");
    importing::Choices& choices = imported.choices;
    addPath(command, "PROJECT", imported.project, "The project (.tourdb), which is made if it is not there")
        ->required();
    addImportFiles(command, imported);
    command.add_option("--map", imported.corrections, "Correct a column, given by its heading or its letter")
        ->type_name("COLUMN=FIELD[:UNIT]")
        ->allow_extra_args(false);
    command.add_flag("--keep-notes", choices.keepsUnusedAsNotes,
                     "Keep the columns that are not used as notes");
    addPath(command, "--roads", imported.extract,
            "An OpenStreetMap extract to plan on, and to find the addresses in");
    command.add_flag("--skip-bad-rows", imported.skipsBadRows, "Import the good rows even if others are bad");
    command.add_flag("--dry-run", imported.isDryRun, "Show what would be imported, and change nothing");
    command.add_option("--sheet", imported.sheet, "The sheet to read")->type_name("NAME");
    addNumber(command, "--header-row", choices.headerRow, 0, std::numeric_limits<int>::max(),
              "The row of the header; 0 if there is none");
    command.add_option("--encoding", imported.format.encoding, "Of a text file, such as windows-1250")
        ->type_name("NAME");
    addChoice(
        command, "--separator", {"comma", "semicolon", "tab", "bar"},
        [&imported](std::size_t at) { imported.format.separator = ",;\t|"[at]; },
        "Between the cells of a text file");
    addChoice(
        command, "--decimal", {"point", "comma"},
        [&choices](std::size_t at) { choices.decimalMark = static_cast<importing::DecimalMark>(at); },
        "The decimal mark, which tells what 1,234 is");
    addChoice(
        command, "--repeated", {"number", "combine", "skip"},
        [&choices](std::size_t at) { choices.repeats = static_cast<importing::Repeats>(at); },
        "What becomes of a row with the ID of an earlier one");
    command.footer("It prints the mapping that it used, and what it had to assume.");
    return &command;
}

CLI::Option* addTables(CLI::App& command, std::vector<RecordKind>& kinds) {
    std::vector<std::string> names;
    std::ranges::transform(recordKinds, std::back_inserter(names),
                           [](RecordKind kind) { return importing::tableName(kind).english(); });
    names.emplace_back("all");
    const auto assign = [&kinds](std::size_t at) {
        kinds = at < recordKinds.size() ? std::vector{recordKinds.at(at)}
                                        : std::vector(recordKinds.begin(), recordKinds.end());
    };
    return addChoice(command, "--table", names, assign,
                     "Write this table, and no plan, as .csv or .xlsx that imports again");
}

CLI::App* describe(CLI::App& app, ExportCommand& exported, std::vector<RecordKind>& tables) {
    CLI::App& command = *app.add_subcommand("export", "Write a project's plan for drivers or other programs");
    addPath(command, "PROJECT", exported.project, "The project (.tourdb)")->required();
    command
        .add_option_function<std::string>(
            "--plan", [&exported](const std::string& name) { exported.plan = name; },
            "Which of its plans (default: the current one)")
        ->type_name("NAME")
        ->excludes(addTables(command, tables));
    addPath(command, "-o,--output", exported.output,
            "A .pdf, .csv, .xlsx, .gpx, .geojson, .json or .sol file")
        ->required();
    return &command;
}

std::string shapeList() {
    std::string list;
    for (const NamedShape& named : paperShapes()) {
        list.append(list.empty() ? "" : ", ").append(named.name);
    }
    return list;
}

DayShape shapeNamed(const std::string& name) {
    const auto named = std::ranges::find(paperShapes(), name, &NamedShape::name);
    if (named == paperShapes().end()) {
        throw InputError(Text("--shape: There is no shape \"%1\". Use one of: %2.", name, shapeList()));
    }
    return named->shape;
}

CLI::App* describe(CLI::App& app, GenerateCommand& generate) {
    CLI::App& command = *app.add_subcommand("generate", "Invent a day on which all can be served on time");
    DayShape& shape = generate.shape;
    CLI::Option* named = command.add_option_function<std::string>(
        "--shape", [&shape](const std::string& name) { shape = shapeNamed(name); },
        "One of the paper's: " + shapeList());
    named->type_name("NAME");
    for (CLI::Option* own :
         {addNumber(command, "--orders", shape.orders, 1, 20'000, "Number of orders (default 100)"),
          addNumber(command, "--vehicles", shape.vehicles, 1, 20'000,
                    "Number of vehicles (default: one for 12 stops)"),
          command.add_flag("--shipments", shape.shipments, "Give every order a pickup and a delivery"),
          command.add_flag("--pauses", shape.pauses, "Add pauses at 9:30, 11:30 and 14:30"),
          command.add_flag("--rich", shape.rich, "Use depots, trailers, drivers and the rules of orders")}) {
        named->excludes(own);
    }
    addNumber<std::uint64_t>(command, "--seed", generate.seed, 0, std::numeric_limits<std::uint64_t>::max(),
                             "Seed of the random choices (default 1)");
    addPath(command, "-o,--output", generate.output, "Where the problem goes (default: standard output)");
    addPath(command, "--plan", generate.witness, "Also write the loose plan that the day was built around");
    return &command;
}

std::vector<Method> methodsNamed(std::string_view list) {
    std::vector<Method> methods;
    for (const auto part : std::views::split(list, ',')) {
        const Method method = blamingOption(
            "--algorithms", [&] { return methodFromKey(std::string_view(part.begin(), part.end())); });
        if (std::ranges::count(methods, method) > 0) {
            throw InputError(Text("--algorithms: \"%1\" is there twice. Name each once.", keyOf(method)));
        }
        methods.push_back(method);
    }
    if (methods.empty()) {
        throw InputError(Text("--algorithms: The list is empty. Name some of: %1.", algorithmList()));
    }
    return methods;
}

CLI::App* describe(CLI::App& app, CompareCommand& compare) {
    CLI::App& command =
        *app.add_subcommand("compare", "Run algorithms many times, and test their differences");
    lab::Protocol& protocol = compare.protocol;
    protocol.methods = lab::paperProtocol().methods;
    // Callbacks run in the order of these lines, so the preset comes first and the other options change it.
    command.add_flag_callback(
        "--paper", [&protocol] { protocol = lab::paperProtocol(); },
        "The paper's protocol: 30 runs of 5 s, and with no INPUT its eight shapes");
    const auto addInputs = [&compare](const std::vector<std::string>& names) {
        for (const std::string& name : names) {
            compare.inputs.emplace_back(std::u8string(name.begin(), name.end()));
        }
    };
    command.add_option_function<std::vector<std::string>>("INPUT", addInputs, "Projects or problems")
        ->type_name("FILE");
    command
        .add_option_function<std::string>(
            "--algorithms", [&protocol](const std::string& list) { protocol.methods = methodsNamed(list); },
            "Such as auto,ga,ga+tabu (default savings,tabu,ga,aco)")
        ->type_name("LIST");
    addNumber(command, "--runs", protocol.runs, 1, 10'000,
              "Runs of each algorithm on each input (default 10)");
    addNumber(command, "--time", protocol.options.seconds, 0.0, 1e7, "Limit for each run (default 2)")
        ->type_name("SECONDS");
    addNumber<std::int64_t>(command, "--iterations", protocol.options.iterations, 0, 1'000'000'000'000'000,
                            "Stop each run after so many steps");
    addNumber<std::uint64_t>(command, "--seed", protocol.options.seed, 0,
                             std::numeric_limits<std::int64_t>::max(), "Seed of the first run (default 1)");
    addNumber(command, "--threads", protocol.options.threads, 1, 1024,
              "Runs side by side, each on one thread (default: all cores)");
    addNumber(command, "--alpha", protocol.alpha, 0.0, 1.0, "Level of significance (default 0.05)");
    addParameters(command, protocol.options.parameters);
    addPath(command, "--csv", compare.folder, "Write summary.csv, tests.csv, runs.csv and curves.csv there")
        ->type_name("FOLDER");
    command.footer("Ctrl-C stops, and reports the runs that have finished.");
    return &command;
}

void checkCommandName(std::string_view word) {
    if (!word.starts_with('-') && !indexOfKey(commandNames, word)) {
        throw InputError(Text("There is no command \"%1\"; the nearest is \"%2\". See tourwright-cli --help.",
                              word, nearestKey(commandNames, word)));
    }
}

} // namespace

Command parseArguments(int count, char** arguments) {
    CLI::App app("Plans the tours of a fleet for one day.", "tourwright-cli");
    app.set_version_flag("--version", "tourwright-cli " TOURWRIGHT_VERSION);
    app.require_subcommand(0, 1);
    app.footer("Exit status: 0 done, 1 evaluate found a broken rule, 2 bad input or usage, 3 a file failed.");
    SolveCommand solve;
    EvaluateCommand evaluate;
    ConvertCommand convert;
    ImportCommand imported;
    ExportCommand exported;
    std::vector<RecordKind> tables;
    GenerateCommand generate;
    CompareCommand compare;
    Command chosen;
    describe(app, solve)->callback([&] { chosen = solve; });
    describe(app, evaluate)->callback([&] { chosen = evaluate; });
    describe(app, convert)->callback([&] { chosen = convert; });
    describe(app, imported)->callback([&] {
        if (imported.files.empty()) {
            throw InputError(
                Text("import needs a file, such as --orders orders.csv. See tourwright-cli import --help."));
        }
        chosen = imported;
    });
    describe(app, exported, tables)->callback([&] {
        chosen = tables.empty() ? Command(exported)
                                : ExportTablesCommand{exported.project, tables, exported.output};
    });
    describe(app, generate)->callback([&] { chosen = generate; });
    describe(app, compare)->callback([&] {
        if (compare.inputs.empty() && app.get_subcommand("compare")->count("--paper") == 0) {
            throw InputError(Text("compare needs an INPUT, or --paper for the paper's eight shapes."));
        }
        chosen = compare;
    });
    app.add_subcommand("parameters", "List the algorithms' parameters")->callback([&] {
        chosen = ParametersCommand();
    });

    if (count > 1) {
        checkCommandName(arguments[1]);
    }
    try {
        app.parse(count, app.ensure_utf8(arguments));
    } catch (const CLI::Success& request) {
        app.exit(request);
        return Answered();
    } catch (const CLI::ParseError& error) {
        const auto commands = app.get_subcommands();
        const std::string name = commands.empty() ? "" : ' ' + commands.front()->get_name();
        throw InputError(Text("%1. See tourwright-cli%2 --help.", error.what(), name));
    }
    if (std::holds_alternative<Answered>(chosen)) {
        throw InputError(Text("Name a command: solve, evaluate, convert, import, export, generate, compare "
                              "or parameters. See tourwright-cli --help."));
    }
    return chosen;
}

} // namespace tourwright::cli
