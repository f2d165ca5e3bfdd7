#pragma once

#include "planning/planner.h"
#include "store/project_file.h"

#include <mutex>
#include <thread>

namespace tourwright::cli {

/// Takes a run's plan to the project and the output: every few seconds, so that a crash costs little, and at
/// the end.
class PlanDelivery {
public:
    /// `output` may be empty, and `project` null. Nobody else may use the project until finish().
    PlanDelivery(const Problem& problem, std::filesystem::path output, ProjectFile* project);

    /// From any thread.
    void note(const Improvement& better);
    /// Throws an Error. If the project fails, the plan has still gone to the output or to standard output.
    void finish(const Plan& plan);

private:
    void keepUp(const std::stop_token& stop);
    void store(const Plan& plan);
    void storeIn(ProjectFile& file, const Plan& plan);

    const Problem& problem_;
    std::filesystem::path output_;
    ProjectFile* project_;
    std::optional<NamedPlan> stored_;
    std::mutex mutex_;
    std::optional<Improvement> latest_;
    std::jthread keeper_;
};

} // namespace tourwright::cli
