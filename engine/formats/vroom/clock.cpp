#include "formats/vroom/parts.h"

#include <chrono>

namespace tourwright::vroom {
namespace {

/// Early in 1973. No plan that counts from its own start opens a window that late.
constexpr std::int64_t earliestTimestamp = 100'000'000;
/// VROOM's times have 32 bits.
constexpr std::int64_t latestTimestamp = 0xFFFF'FFFF;

void forEachWindow(const Node& root, const std::function<void(const Node&)>& visit) {
    const auto visitWindowsOf = [&](const Node& owner) { forEachIn(owner, "time_windows", visit); };
    forEachIn(root, "vehicles", [&](const Node& vehicle) {
        if (const auto hours = vehicle.find("time_window")) {
            visit(*hours);
        }
        forEachIn(vehicle, "breaks", visitWindowsOf);
    });
    forEachIn(root, "jobs", visitWindowsOf);
    forEachIn(root, "shipments", [&](const Node& shipment) {
        visitWindowsOf(shipment.get("pickup"));
        visitWindowsOf(shipment.get("delivery"));
    });
}

std::pair<std::int64_t, std::int64_t> timesOf(const Node& pair) {
    if (pair.size() != 2) {
        pair.refuse(Text("A window has a start and an end. Write it as [start, end]."));
    }
    const std::int64_t open = pair.item(0).whole();
    const std::int64_t close = pair.item(1).whole();
    if (open < 0 || open > latestTimestamp) {
        pair.item(0).refuseType(Text("seconds from 0 to %1", latestTimestamp));
    }
    if (close < open) {
        pair.refuse(Text("The window closes at %1, before it opens at %2. Swap the times.", close, open));
    }
    return {open, close};
}

} // namespace

Clock::Clock(const Node& root) {
    // A late close alone proves nothing, since it is also how files spell "never".
    bool hasTimestamps = false;
    std::int64_t first = latestTimestamp;
    forEachWindow(root, [&](const Node& pair) {
        const auto [open, close] = timesOf(pair);
        hasTimestamps |= open >= earliestTimestamp;
        if (close >= earliestTimestamp) {
            first = std::min(first, open >= earliestTimestamp ? open : close);
        }
    });
    midnight_ = hasTimestamps ? first - first % hours(24).count() : 0;
}

std::string Clock::date() const {
    if (midnight_ == 0) {
        return {};
    }
    const std::chrono::year_month_day day(
        std::chrono::sys_days(std::chrono::days(midnight_ / hours(24).count())));
    const auto twoDigits = [](unsigned number) {
        return (number < 10 ? "-0" : "-") + std::to_string(number);
    };
    return std::to_string(int{day.year()}) + twoDigits(unsigned{day.month()}) +
           twoDigits(unsigned{day.day()});
}

TimeWindow Clock::window(const Node& pair) const {
    const auto [open, close] = timesOf(pair);
    if (close < midnight_) {
        pair.refuse(Text("This window counts from 0, but others are timestamps. Use one kind for all."));
    }
    const Seconds end(close - midnight_);
    return {excess(Seconds(open), Seconds(midnight_)),
            close >= latestTimestamp || end >= latestTime ? std::nullopt : std::optional(end)};
}

} // namespace tourwright::vroom
