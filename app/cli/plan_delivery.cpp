#include "cli/plan_delivery.h"

#include "cli/input_output.h"
#include "disk/file_errors.h"

#include <algorithm>
#include <condition_variable>
#include <iostream>
#include <utility>

namespace tourwright::cli {
namespace {

constexpr std::chrono::seconds keepingInterval(5);

std::string unusedPlanName(const std::vector<NamedPlan>& plans) {
    for (int number = 1;; ++number) {
        std::string name = "Command line " + std::to_string(number);
        if (std::ranges::find(plans, name, &NamedPlan::name) == plans.end()) {
            return name;
        }
    }
}

/// What has gone down a pipe cannot be replaced by a better plan.
bool canBeRewritten(const std::filesystem::path& output) {
    std::error_code ignored;
    return !output.empty() && !isStandardOutput(output) && !std::filesystem::is_other(output, ignored);
}

} // namespace

PlanDelivery::PlanDelivery(const Problem& problem, std::filesystem::path output, ProjectFile* project)
    : problem_(problem),
      output_(std::move(output)),
      project_(project),
      keeper_([this](const std::stop_token& stop) { keepUp(stop); }) {}

void PlanDelivery::note(const Improvement& better) {
    const std::scoped_lock lock(mutex_);
    latest_ = better;
}

void PlanDelivery::finish(const Plan& plan) {
    keeper_ = {};
    if (project_ != nullptr) {
        try {
            store(plan);
        } catch (const Error&) {
            writeText(output_.empty() ? "-" : output_, planText(plan, problem_, output_));
            throw;
        }
        std::cerr << Text("The plan is stored in %1 as \"%2\".\n", displayName(project_->path()),
                          stored_->name)
                         .english();
    }
    if (!output_.empty()) {
        writeText(output_, planText(plan, problem_, output_));
    }
}

void PlanDelivery::keepUp(const std::stop_token& stop) {
    std::condition_variable_any timer;
    const auto awaitNext = [&] {
        std::unique_lock lock(mutex_);
        timer.wait_for(lock, stop, keepingInterval, [] { return false; });
        return std::exchange(latest_, std::nullopt);
    };
    for (auto better = awaitNext(); !stop.stop_requested(); better = awaitNext()) {
        try {
            if (better && project_ != nullptr) {
                store(better->evaluate().wholePlan());
            } else if (better && canBeRewritten(output_)) {
                writeText(output_, planText(better->evaluate().wholePlan(), problem_, output_));
            }
        } catch (const std::exception&) {
            continue; // If the trouble lasts, finish() meets it too, and tells the user.
        }
    }
}

/// Plans that others added during the search are no obstacle. A changed problem is.
void PlanDelivery::store(const Plan& plan) {
    try {
        storeIn(*project_, plan);
    } catch (const FileError&) {
        ProjectFile latest = ProjectFile::open(project_->path());
        if (latest.project().problem != project_->project().problem) {
            throw FileError(
                aboutFile(project_->path(), Text("Another program changed the day during the search, so the "
                                                 "plan was not stored. Solve it again.")));
        }
        storeIn(latest, plan);
    }
}

void PlanDelivery::storeIn(ProjectFile& file, const Plan& plan) {
    Project project = file.project();
    // If someone has worked on the plan that was stored before, it is theirs now.
    const auto erased =
        std::erase_if(project.plans, [this](const NamedPlan& named) { return named == stored_; });
    NamedPlan named{erased > 0 ? stored_->name : unusedPlanName(project.plans), plan};
    project.plans.push_back(named);
    project.currentPlan = named.name;
    file.save(std::move(project));
    stored_ = std::move(named);
}

} // namespace tourwright::cli
