#include "cli/input_output.h"

#include "disk/file_errors.h"
#include "formats/files.h"
#include "formats/json.h"
#include "formats/sol.h"
#include "store/project_file.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <iostream>

namespace tourwright::cli {
namespace {

namespace fs = std::filesystem;

/// Also for files that are yet to be made. Devices do not count, since writing to one replaces nothing.
bool isSameFile(const fs::path& one, const fs::path& other) {
    std::error_code ignored;
    if (other.empty() || fs::is_other(one, ignored)) {
        return false;
    }
    return fs::equivalent(one, other, ignored) ||
           fs::absolute(one).lexically_normal() == fs::absolute(other).lexically_normal();
}

} // namespace

Project readInput(const fs::path& path) {
    if (ProjectFile::isDatabase(path)) {
        return ProjectFile::open(path).project();
    }
    Reading reading = readProblemInFull(path);
    for (const Text& remark : reading.remarks) {
        std::cerr << aboutFile(path, remark).english() << '\n';
    }
    return projectOf(std::move(reading));
}

bool isStandardOutput(const fs::path& path) {
    // Were the latter taken for a file, one that the shell has opened would be replaced under its feet.
    return path == "-" || path == "/dev/stdout";
}

std::string extensionOf(const fs::path& path) {
    std::string extension = displayName(path.extension());
    std::ranges::transform(extension, extension.begin(),
                           [](unsigned char letter) { return static_cast<char>(std::tolower(letter)); });
    return extension;
}

void checkTextOutput(const fs::path& output, std::initializer_list<fs::path> keep) {
    if (output.empty()) {
        return;
    }
    if (std::ranges::any_of(keep, [&](const fs::path& other) { return isSameFile(output, other); })) {
        throw InputError(
            aboutFile(output, Text("The command already uses this for something else, which "
                                   "would be overwritten. Choose another name for the output.")));
    }
    if (isStandardOutput(output)) {
        return;
    }
    if (extensionOf(output) == ".tourdb" || ProjectFile::isDatabase(output)) {
        throw InputError(
            aboutFile(output, Text("This names a project, but the output is text. Choose another "
                                   "name. To keep a plan in a project, solve the project.")));
    }
    checkWritable(output);
}

std::string planText(const Plan& plan, const Problem& problem, const fs::path& output) {
    return extensionOf(output) == ".sol" ? toSol(plan, problem) : toJson(plan);
}

void writeText(const fs::path& output, std::string_view text) {
    if (!isStandardOutput(output)) {
        writeWholeFile(output, text);
    } else if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
        throw cannotWrite("standard output", {errno, std::generic_category()});
    }
}

} // namespace tourwright::cli
