#pragma once

#include "document/shown_plan.h"

// What the Gantt shows and where, with no window involved.

namespace tourwright::ui {

struct TimeSpan {
    Seconds from;
    Seconds to;
    bool operator==(const TimeSpan&) const = default;
};

/// A Pause is a listed one, and a Break is one that the law demands.
enum class Activity { Loading, Driving, Waiting, Setup, Service, Pause, Break };

struct GanttBlock {
    Activity activity = Activity::Driving;
    TimeSpan span;
    /// The stop at which it happens, or to which it leads.
    int stop = 0;
    bool operator==(const GanttBlock&) const = default;
};

/// The tour from start to end, in order and with no gaps. A pause cuts whatever it falls into. Each stop
/// of an order has a Service block, even if that takes no time.
std::vector<GanttBlock> blocksOf(const Tour& tour, const TourFigures& figures);

/// The window of one or more stops, in a lane where it overlaps no other.
struct WindowBracket {
    TimeSpan span;
    std::vector<int> stops;
    int lane = 0;
};

/// The windows of the tour's stops, cut to `day`.
std::vector<WindowBracket> bracketsOf(const ShownPlan& shown, int tour, TimeSpan day);

/// The time that the plan's tours take up, with a margin.
TimeSpan dayOf(const Plan& plan);

/// Maps a stretch of the day to pixels.
struct TimeAxis {
    double from = 0;
    double to = 1;
    double left = 0;
    double width = 1;

    double xOf(Seconds time) const { return left + (time.real() - from) / (to - from) * width; }
    double timeAt(double x) const { return from + (x - left) / width * (to - from); }

    /// Keeps the time under `x` in its place, and the view within `day`.
    void zoom(double factor, double x, TimeSpan day);
    void keepWithin(TimeSpan day);

    /// Round times that are at least `spacing` pixels apart.
    std::vector<Seconds> ticks(double spacing) const;
};

} // namespace tourwright::ui
