#include "solver/ants/ants.h"
#include "solver/ants/colony.h"
#include "solver/ants/fleet_trails.h"

namespace tourwright::ants {
namespace {

using stages::Draft;

/// The start with nothing on it but what the locks hold.
Draft emptied(Draft draft, stages::Workshop& workshop) {
    for (const VehicleIndex vehicle : draft.chains().indices()) {
        std::vector<JobIndex> jobs = draft.movableJobs(vehicle);
        std::erase_if(jobs,
                      [&](JobIndex job) { return static_cast<bool>(workshop.setting.jobs[job].vehicle); });
        workshop.placer.remove(draft, jobs);
    }
    return draft;
}

class AntVrp : public stages::VrpStage {
public:
    void run(stages::Workforce& workforce) override {
        const Parameters& parameters = workforce.setting().parameters;
        FleetTrails trails(workforce.setting());
        Colony<Draft> colony(parameters);
        const auto welcome = [&](const Draft& draft) {
            workforce.offer(draft);
            colony.welcome(draft, draft.score(),
                           [&](const Draft& trail, double amount) { trails.lay(trail, amount); });
            trails.evaporate(parameters.evaporation);
        };
        const Draft empty = emptied(workforce.start(), workforce.workshop());
        if (!empty.hasSameChains(workforce.start())) {
            welcome(workforce.start());
        }
        std::int64_t iterations = 0;
        do {
            // The ants of one round walk at the same time, on the same trails.
            std::vector<std::optional<Draft>> round(workforce.size());
            workforce.forEach(round.size(), [&](std::size_t ant, stages::Workshop& workshop) {
                Draft& draft = round[ant].emplace(empty);
                trails.assign(draft, urgent_, workshop);
                workshop.complete(draft);
                workshop.serveLeftOut(draft);
                workshop.complete(draft);
            });
            for (const std::optional<Draft>& draft : round) {
                if (!draft) {
                    continue;
                }
                ++iterations;
                remember(draft->leftOut());
                welcome(*draft);
                if (colony.unimproved() == stages::stepsBeforePolishing) {
                    Draft best = colony.best();
                    workforce.polish(best);
                    welcome(best);
                }
            }
        } while (colony.unimproved() < parameters.antPatience && !colony.converged() &&
                 !workforce.spent(iterations));
    }

private:
    /// What ants have lately left out goes first, while there is still room.
    void remember(std::vector<JobIndex> leftOut) {
        constexpr std::size_t mostUrgent = 12;
        std::erase_if(urgent_, [&](JobIndex job) { return std::ranges::binary_search(leftOut, job); });
        urgent_.insert(urgent_.begin(), leftOut.begin(), leftOut.end());
        const std::size_t kept = leftOut.empty() ? std::max<std::size_t>(urgent_.size(), 1) - 1
                                                 : std::max(leftOut.size(), mostUrgent);
        urgent_.resize(std::min(urgent_.size(), kept));
    }

    std::vector<JobIndex> urgent_;
};

} // namespace

std::unique_ptr<stages::VrpStage> vrpStage() {
    return std::make_unique<AntVrp>();
}

} // namespace tourwright::ants
