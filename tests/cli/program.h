#pragma once

#include "formats/files.h"
#include "support/refusal.h"
#include "support/scratch_folder.h"

#include <sys/types.h>

namespace tourwright {

struct Outcome {
    /// The exit status, or minus the signal that killed the program.
    int status = 0;
    std::string out;
    std::string err;
};

/// The real tourwright-cli, running in a folder.
class Program {
public:
    Program(const std::filesystem::path& folder, std::vector<std::string> arguments);
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;
    /// Kills it if it still runs.
    ~Program();

    /// Blocks until it has written something to standard error.
    void awaitProgress() const;
    void send(int signal) const;
    Outcome finish();

private:
    ScratchFolder streams_;
    pid_t process_ = 0;
};

/// A folder with day.json: a van at 0 that holds two pieces, and a piece each for 1 km and 3 km along a line.
class CommandLine : public testing::Test {
protected:
    CommandLine();

    Outcome run(std::vector<std::string> arguments) const {
        return Program(folder.path(), std::move(arguments)).finish();
    }

    /// Expects the status and the words, and that nothing was written.
    void expectFailure(const std::vector<std::string>& arguments, int status,
                       std::initializer_list<std::string> words) const;

    /// Writes `day` again, after a change.
    void writeDay() const;
    Plan planIn(const char* name) const { return readPlanFile(folder / name, day); }

    ScratchFolder folder;
    Problem day;
};

} // namespace tourwright
