#include "solver/stages/judge.h"

namespace tourwright::stages {

Judge::Judge(const Setting& setting)
    : setting_(setting), scorer_(setting.instance), rigs_(setting.instance.vehicles().size()) {}

const Rig& Judge::rigOf(const Resources& resources) {
    Rig& rig = rigs_[resources.vehicle];
    if (rig.resources != resources) {
        rig.assign(setting_.instance, *setting_.locks, resources);
    }
    return rig;
}

Score Judge::score(const Rig& rig, std::span<const TaskIndex> tasks) {
    Score score = scorer_.score(rig, tasks);
    if (!keepsGoodsAboard(setting_.instance, *setting_.locks, rig.resources.vehicle, tasks)) {
        // No lesser fault may be traded for this one, which the score of a plan does not show.
        score.goodsFaults += Quantity(std::int64_t{1} << 48);
    }
    return score;
}

Chain Judge::chainOf(Route route) {
    if (!servesOrders(setting_.instance, route)) {
        return {setting_.bareRoute(route.resources.vehicle)};
    }
    const Score found = score(route);
    return {std::move(route), found};
}

Chain Judge::without(Route route, std::span<const JobIndex> jobs) {
    const auto loose =
        route.tasks.begin() + static_cast<std::ptrdiff_t>(setting_.headSize(route.resources.vehicle));
    const auto goes = [&](TaskIndex task) {
        return std::ranges::find(jobs, setting_.jobOf(task)) != jobs.end();
    };
    route.tasks.erase(std::remove_if(loose, route.tasks.end(), goes), route.tasks.end());
    return chainOf(std::move(route));
}

} // namespace tourwright::stages
