#include "cli/program.h"

#include "formats/json.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>

#include <csignal>
#include <thread>

namespace tourwright {
namespace {

std::map<std::string, std::string> filesIn(const ScratchFolder& folder) {
    std::map<std::string, std::string> files;
    for (const std::string& name : folder.fileNames()) {
        files[name] = contentOf(folder / name);
    }
    return files;
}

} // namespace

Program::Program(const std::filesystem::path& folder, std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), TOURWRIGHT_CLI);
    std::vector<char*> pointers(arguments.size() + 1);
    std::ranges::transform(arguments, pointers.begin(), [](std::string& word) { return word.data(); });

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, streams_.write("out", "").c_str(), O_WRONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, streams_.write("err", "").c_str(), O_WRONLY, 0);
    posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
    const int error = posix_spawn(&process_, TOURWRIGHT_CLI, &actions, nullptr, pointers.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        throw std::system_error(error, std::generic_category(), TOURWRIGHT_CLI);
    }
}

Program::~Program() {
    if (process_ != 0) {
        send(SIGKILL);
        waitpid(process_, nullptr, 0);
    }
}

void Program::awaitProgress() const {
    while (contentOf(streams_ / "err").empty()) {
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
}

void Program::send(int signal) const {
    kill(process_, signal);
}

Outcome Program::finish() {
    int status = 0;
    waitpid(std::exchange(process_, 0), &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), contentOf(streams_ / "out"),
            contentOf(streams_ / "err")};
}

CommandLine::CommandLine()
    : day(problemFromJson(R"({
    "format": "tourwright-problem", "travel": {"kind": "planar"},
    "locations": [{"id": "yard", "x": 0, "y": 0}, {"id": "inn", "x": 1000, "y": 0}, {"id": "mill", "x": 3000, "y": 0}],
    "vehicles": [{"id": "van", "capacity": {"pieces": 2}, "starts": ["yard"], "cost": {"per_km": 2}}],
    "orders": [{"id": "near", "load": {"pieces": 1}, "delivery": [{"location": "inn"}]},
               {"id": "far", "load": {"pieces": 1}, "delivery": [{"location": "mill"}]}]})")) {
    writeDay();
}

void CommandLine::expectFailure(const std::vector<std::string>& arguments, int status,
                                std::initializer_list<std::string> words) const {
    SCOPED_TRACE(testing::PrintToString(arguments));
    const auto before = filesIn(folder);
    const Outcome outcome = run(arguments);
    EXPECT_EQ(outcome.status, status);
    EXPECT_THAT(outcome.err, testing::StartsWith("tourwright-cli: "));
    EXPECT_THAT(outcome.err, mentions(words));
    EXPECT_EQ(outcome.out, "");
    EXPECT_TRUE(filesIn(folder) == before);
}

void CommandLine::writeDay() const {
    folder.write("day.json", toJson(day));
}

} // namespace tourwright
