#include "formats/foreign.h"
#include "formats/vroom/parts.h"

namespace tourwright::vroom {

bool isVroom(const Node& root) {
    if (!root.isObject() || root.find("format") || root.find("orders")) {
        return false;
    }
    return root.find("jobs") || root.find("shipments") || (root.find("routes") && root.find("code"));
}

void forEachIn(const Node& object, std::string_view key, const std::function<void(const Node&)>& visit) {
    const auto list = object.find(key);
    for (std::size_t at = 0; list && at < list->size(); ++at) {
        visit(list->item(at));
    }
}

void ignoreKeysBut(const Node& object, std::initializer_list<std::string_view> honoured, Remarks& remarks) {
    constexpr std::size_t mostRemarks = 100;
    for (const std::string_view key : object.keys()) {
        if (std::ranges::find(honoured, key) != honoured.end()) {
            continue;
        }
        if (remarks.all().size() < mostRemarks) {
            remarks.ignore(key);
        } else {
            remarks.add(Text("Still more keys are ignored."));
        }
    }
}

Seconds durationIn(const Node& object, std::string_view key) {
    const auto member = object.find(key);
    return Seconds(member ? member->whole() : 0);
}

std::string descriptionOf(const Node& object) {
    const auto description = object.find("description");
    return description ? description->text() : "";
}

std::vector<std::string> skillsOf(const Node& object) {
    std::vector<std::string> skills;
    forEachIn(object, "skills", [&](const Node& skill) { skills.push_back(skill.name()); });
    return skills;
}

std::vector<double> Context::amountsIn(const Node& object, std::string_view key) {
    std::vector<double> amounts;
    forEachIn(object, key,
              [&](const Node& amount) { amounts.push_back(inUnits(Quantity(amount.thousandths()))); });
    if (!amounts.empty() && dimensions.value_or(amounts.size()) != amounts.size()) {
        object.get(key).refuse(Text("It has %1 numbers, where earlier loads have %2. Give each load the same "
                                    "number of them.",
                                    amounts.size(), *dimensions));
    }
    dimensions = amounts.empty() ? dimensions : amounts.size();
    return amounts;
}

Problem readProblem(const Node& root, Remarks& remarks) {
    if (!root.find("jobs") && !root.find("shipments")) {
        root.refuse(Text("This is a plan, where a problem is wanted. Choose the file with the orders."));
    }
    ignoreKeysBut(root, {"vehicles", "jobs", "shipments", "matrices", "matrix"}, remarks);
    Context context{Clock(root), Network(root, remarks), remarks};
    Problem problem{.date = context.clock.date(), .settings = {.maxLateness = Seconds()}};
    if (!problem.date.empty()) {
        remarks.add(
            Text("The times are timestamps. They are shown in UTC, counted from 0:00 on %1.", problem.date));
    }
    readFleet(root, context, problem);
    readTasks(root, context, problem);
    context.network.moveInto(problem);
    if (!foreign::keepPairsTogether(problem)) {
        remarks.add(Text("Where a place has both a delivery and a pickup, they are two orders on one "
                         "tour, which may serve them on separate visits."));
    }
    return problem;
}

} // namespace tourwright::vroom
