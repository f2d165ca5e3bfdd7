#include "cli/export_pdf.h"

#include "disk/file_errors.h"

#include <algorithm>
#include <array>

#ifdef __linux__
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#endif

namespace tourwright::cli {

#ifdef __linux__
namespace {

namespace fs = std::filesystem;

/// The name that this program was started by comes first. Under a launcher it is the launcher's, and the
/// program that the kernel knows of is only the loader.
fs::path windowProgram() {
    const fs::path started = program_invocation_name;
    for (const fs::path& self :
         {started.has_parent_path() ? started : fs::path(), fs::path("/proc/self/exe")}) {
        std::error_code unknown;
        const fs::path folder = fs::canonical(self, unknown).parent_path();
        if (!unknown && fs::is_regular_file(folder / "tourwright", unknown)) {
            return folder / "tourwright";
        }
    }
    throw FileError(
        Text("PDF is written by the program \"tourwright\", which is not beside this one. Build or "
             "install both."));
}

} // namespace

ExitStatus exportPdf(const fs::path& project, const std::string& plan, const fs::path& output) {
    std::array<std::string, 5> words{windowProgram(), "--pdf=" + output.string(), "--plan=" + plan, "--",
                                     project};
    std::array<char*, words.size() + 1> arguments{};
    std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
    pid_t child = 0;
    if (const int error = posix_spawn(&child, arguments[0], nullptr, nullptr, arguments.data(), environ)) {
        throw cannotRead(words[0], {error, std::generic_category()});
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    for (const ExitStatus known : {ExitStatus::Done, ExitStatus::BadInput, ExitStatus::Failed}) {
        if (WIFEXITED(status) && WEXITSTATUS(status) == static_cast<int>(known)) {
            return known;
        }
    }
    throw FileError(
        aboutFile(words[0], Text("The program failed before it wrote the PDF. Check that it starts.")));
}

#else

ExitStatus exportPdf(const std::filesystem::path& /*project*/, const std::string& /*plan*/,
                     const std::filesystem::path& /*output*/) {
    throw InputError(Text("On this system, write PDF with: tourwright PROJECT --pdf FILE"));
}

#endif

} // namespace tourwright::cli
