#include "cli/report.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace tourwright::cli {
namespace {

constexpr std::size_t unassignedShown = 20;

std::string stopText(const Stop& stop) {
    std::string text(keyOf(stop.kind));
    if (stop.order) {
        text += Text(" of order \"%1\"", *stop.order).english();
    }
    if (stop.location) {
        text += Text(" at \"%1\"", *stop.location).english();
    }
    return text;
}

/// Stops count from 1, as in the messages about a plan's file.
std::string violationLine(const Violation& violation, const Plan& plan) {
    const auto tour = std::ranges::find(plan.tours, violation.tour, &Tour::vehicle);
    const bool hasStop = tour != plan.tours.end() && violation.stop < std::ssize(tour->stops);
    const std::string stop = hasStop ? " (" + stopText(tour->stops[violation.stop]) + ')' : "";
    return Text("Tour of \"%1\", stop %2%3 breaks rule %4: %5\n", violation.tour, violation.stop + 1, stop,
                keyOf(violation.rule), violation.message)
        .english();
}

std::string totalsLine(const Evaluation& evaluation, const Problem& problem) {
    Metres distance;
    for (const TourFigures& tour : evaluation.tours) {
        distance += tour.distance;
    }
    const Plan& plan = evaluation.plan;
    const Score score = plan.score.value_or(Score());
    const std::string rules = evaluation.violations.empty()
                                  ? "no rule broken"
                                  : counted(evaluation.violations.size(), "rule") + " broken";
    return Text("%1 of %2 on %3, %4 km, %5, %6.\n", problem.orders.size() - plan.unassigned.size(),
                counted(problem.orders.size(), "order"), counted(plan.tours.size(), "tour"),
                std::round(inUnits(distance) * 10) / 10,
                scoreText({.missed = score.missed, .cost = score.cost}), rules)
        .english();
}

} // namespace

std::string counted(std::size_t count, const std::string& noun) {
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

std::string scoreText(const Score& score) {
    std::string text = "cost " + decimalText(score.cost);
    if (score.missed > Seconds()) {
        text += ", windows missed by " + durationText(score.missed);
    }
    if (score.unassigned > 0) {
        text += ", unassigned priority " + std::to_string(score.unassigned);
    }
    if (score.breaksRules()) {
        text += ", rules broken";
    }
    return text;
}

std::string aligned(const std::vector<std::vector<std::string>>& rows, std::size_t textColumns) {
    // In characters, of which UTF-8 may take several bytes.
    const auto widthOf = [](const std::string& cell) {
        return static_cast<std::size_t>(
            std::ranges::count_if(cell, [](char byte) { return (byte & 0xC0) != 0x80; }));
    };
    std::vector<std::size_t> widths(rows.front().size(), 0);
    for (const std::vector<std::string>& row : rows) {
        std::ranges::transform(widths, row, widths.begin(), [&](std::size_t width, const std::string& cell) {
            return std::max(width, widthOf(cell));
        });
    }
    std::string text;
    for (const std::vector<std::string>& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string padding(widths[column] - widthOf(row[column]), ' ');
            text += (column < textColumns ? row[column] + padding : padding + row[column]) + "  ";
        }
        text.erase(text.find_last_not_of(' ') + 1).push_back('\n');
    }
    return text;
}

std::string report(const Evaluation& evaluation, const Problem& problem) {
    std::string text;
    for (const Violation& violation : evaluation.violations) {
        text += violationLine(violation, evaluation.plan);
    }
    const std::vector<UnassignedOrder>& unassigned = evaluation.plan.unassigned;
    for (const UnassignedOrder& entry : unassigned | std::views::take(unassignedShown)) {
        text += Text("Order \"%1\" is unassigned: %2\n", entry.order, entry.detail).english();
    }
    if (unassigned.size() > unassignedShown) {
        text +=
            Text("The plan lists %1 more as unassigned.\n", unassigned.size() - unassignedShown).english();
    }
    if (evaluation.proof) {
        text += describe(*evaluation.proof).english() + '\n';
    }
    if (evaluation.fairness) {
        text += describe(*evaluation.fairness).english() + '\n';
    }
    return text + totalsLine(evaluation, problem);
}

} // namespace tourwright::cli
