#include "document/patch.h"

#include <algorithm>

namespace tourwright::ui {
namespace {

std::function<void(Project&)> spliceStep(const Project& from, const Project& to, auto listIn) {
    const auto& before = listIn(from);
    const auto& after = listIn(to);
    const auto [oldFirst, newFirst] = std::ranges::mismatch(before, after);
    const auto [oldLast, newLast] = std::mismatch(before.rbegin(), std::make_reverse_iterator(oldFirst),
                                                  after.rbegin(), std::make_reverse_iterator(newFirst));
    return [listIn, at = oldFirst - before.begin(), count = oldLast.base() - oldFirst,
            items = std::vector(newFirst, newLast.base())](Project& project) {
        auto& list = listIn(project);
        list.insert(list.erase(list.begin() + at, list.begin() + at + count), items.begin(), items.end());
    };
}

} // namespace

Patch::Patch(const Project& from, const Project& to) {
    // Binding every member by name makes a new one a compile error here, and not a gap in undo.
    const auto& [problem, plans, currentPlan] = to;
    const auto& [name, date, settings, travel, locations, vehicles, trailers, drivers, orders] = problem;
    steps_.emplace_back([values = std::tuple(currentPlan, name, date, settings, travel)](Project& project) {
        Problem& day = project.problem;
        std::tie(project.currentPlan, day.name, day.date, day.settings, day.travel) = values;
    });
    const auto splice = [&](auto list) {
        steps_.push_back(
            spliceStep(from, to, [list](auto& project) -> auto& { return project.problem.*list; }));
    };
    splice(&Problem::locations);
    splice(&Problem::vehicles);
    splice(&Problem::trailers);
    splice(&Problem::drivers);
    splice(&Problem::orders);
    steps_.push_back(spliceStep(from, to, [](auto& project) -> auto& { return project.plans; }));
}

void Patch::applyTo(Project& project) const {
    for (const auto& step : steps_) {
        step(project);
    }
}

} // namespace tourwright::ui
