#pragma once

#include "cli/input_output.h"
#include "disk/file_errors.h"
#include "disk/user_folders.h"
#include "planning/planner.h"
#include "services/http.h"
#include "store/project_file.h"

#include <chrono>
#include <iostream>
#include <set>

namespace tourwright::cli {

/// The surroundings of a command on `input`, which is the file of `project` unless that is null. Giving the
/// command counts as agreeing to the servers that the file names. Each is named before it is asked.
inline Surroundings surroundingsOf(const std::filesystem::path& input, const ProjectFile* project) {
    using Clock = std::chrono::steady_clock;
    struct Told {
        std::mutex mutex;
        std::set<std::string> servers;
        Clock::time_point nextLineAt = Clock::now() + std::chrono::seconds(1);
    };
    const auto told = std::make_shared<Told>();
    const auto mayAsk = [told](const std::string& url) {
        if (const std::scoped_lock lock(told->mutex); told->servers.insert(url).second) {
            std::cerr << "Asking the server " << serverName(url) << " for the roads.\n";
        }
        return true;
    };
    const auto onProgress = [told](const Text& activity, double share) {
        if (const std::scoped_lock lock(told->mutex); Clock::now() >= told->nextLineAt) {
            std::cerr << activity.english() << ": " << static_cast<int>(100 * share) << " %\n";
            told->nextLineAt = Clock::now() + std::chrono::seconds(2);
        }
    };
    return {.folder = input.parent_path(),
            .cacheFolder = userCacheFolder(),
            .answers = project != nullptr ? project->answers() : std::make_shared<AnswerCache>(),
            .mayAsk = mayAsk,
            .onProgress = onProgress};
}

/// Tells of places far from a road, and of extracts that are gone.
inline void warnOfRoads(const Planner& planner) {
    for (const std::string& file : planner.missingExtracts()) {
        std::cerr << "The map extract " << file
                  << " is not there. The legs that the project has kept are used.\n";
    }
    for (const OffRoadPlace& place : planner.offRoadPlaces()) {
        std::cerr << describe(place).english() << '\n';
    }
}

/// What readInput() reads, with what its travel needs. A project keeps the answers that the command gets,
/// even if it then fails, so that the next one goes on from there.
struct Input {
    explicit Input(std::filesystem::path source)
        : path(std::move(source)),
          file(ProjectFile::isDatabase(path) ? std::optional(ProjectFile::open(path)) : std::nullopt),
          project(file ? file->project() : readInput(path)),
          surroundings(surroundingsOf(path, file ? &*file : nullptr)) {}
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;
    ~Input() {
        if (file) {
            file->saveAnswers();
        }
    }

    /// Takes the problem out of `project`, and warns of its roads.
    Planner takePlanner(const std::stop_token& stop = {}) {
        Planner planner =
            blamingFile(path, [&] { return Planner(std::move(project.problem), surroundings, stop); });
        warnOfRoads(planner);
        return planner;
    }

    std::filesystem::path path;
    std::optional<ProjectFile> file;
    Project project;
    Surroundings surroundings;
};

} // namespace tourwright::cli
