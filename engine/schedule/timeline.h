#pragma once

#include "model/plan.h"
#include "schedule/timeline_labels.h"

namespace tourwright {

/// One stop of a tour, as far as time is concerned.
struct Visit {
    /// From the stop before.
    Seconds drive;
    Seconds work;
    /// The work may not start before this.
    Seconds readyAt;
    /// Gives the windows, and says whether a pause may interrupt the work.
    const Task* task = nullptr;
};

/// The limits of a tour's time.
struct Shift {
    /// Never closes before it opens.
    Window start;
    Seconds latestEnd = Seconds::unlimited();
    Seconds maxDuration = Seconds::unlimited();
    bool mayWait = true;
    /// A lone driver is under the EU rules.
    bool legalBreaks = false;
    const CrewPauses* pauses = nullptr;
    /// For a tour that is under way: the times of its first visits, and the pauses among them.
    std::span<const StopTimes> pastStops;
    std::span<const Pause> pastPauses;
};

struct Timing {
    Seconds start;
    Seconds end;
    Seconds paused;
    Seconds missed;
    /// Lateness beyond what is allowed, pauses and breaks that come too late, and waiting where it is
    /// forbidden.
    Seconds faults;
};

struct Schedule {
    Timing timing;
    /// One for each visit.
    std::vector<StopTimes> stops;
    std::vector<Pause> pauses;
};

struct Miss {
    Seconds early;
    Seconds late;

    Seconds total() const { return early + late; }
};

/// By how much work at these times misses the nearest window of the task.
Miss missOf(const Task& task, const StopTimes& times, bool mayWait);

/// Gives a sequence of visits its times. It picks the start, the window of each stop and the place of each
/// pause and statutory break so as to break hard limits least, then to miss windows least, then to have the
/// fewest paid hours, and then to start early.
///
/// It walks the visits once, carrying a bounded number of partial schedules that each stand for a range
/// of start times. An object keeps its memory from one call to the next.
class Timeline {
public:
    /// The first visit is the tour's start and the last is its end.
    Timing time(const Shift& shift, std::span<const Visit> visits);

    /// The same timing, with the times of all stops and pauses.
    Schedule schedule(const Shift& shift, std::span<const Visit> visits);

private:
    using Label = timeline::Label;
    using Line = timeline::Line;

    struct Event {
        enum class Kind { Start, Finish, Pause, Break } kind;
        Seconds time;
        Seconds duration;
        int previous;
    };

    struct Outcome {
        Timing timing;
        /// The timing's own, and those of the shift's limits.
        Seconds faults;
        int event = -1;
    };

    /// Whether the vehicle is on its way to a stop, or at work there.
    struct Stage {
        bool working = false;
        Line workStart;
    };

    Outcome walk(const Window& starts, std::span<const Visit> visits);
    void begin(const Window& starts, const Visit& first);
    void resume(std::span<const Visit> visits);
    void pass(const Visit& visit);
    bool passesPlainly(Label& label) const;
    void approach(const Label& label);
    void work(Label label);
    void finish(Label label, const Line& start);
    void judge(Label label, const Line& start);
    Seconds workOpens() const {
        return std::max(visit_->readyAt, shift_->mayWait ? window_.open : Seconds());
    }
    Seconds unbrokenWork() const {
        return visit_->task->split ? std::min(visit_->work, Seconds(1)) : visit_->work;
    }
    Outcome pickBest() const;

    bool bookPause(Label& label, const PauseChoice& choice) const;
    template <class Then>
    void pauseFirst(const Label& label, Seconds opens, Seconds unbroken, Then then);
    template <class Then>
    void waitUntil(const Label& label, Seconds moment, Then then) const;

    // With statutory breaks, these take the place of approach(), work() and finish().
    bool prepareBreaks(std::span<const Visit> visits);
    bool passesWithoutBreak(Label& label) const;
    void forgetSafeStretches(Label& label) const;
    void stand(const Label& label, const Stage& stage, bool breakMayHelp);
    void takeListedPause(const Label& label, const Stage& stage, bool breakMayHelp);
    void restUntil(Label& label, const Line& moment, Event::Kind kind);
    void goOn(const Label& label, const Stage& stage);
    void move(const Label& label, const Stage& stage);
    void arrive(const Label& label);
    void startWork(const Label& label);
    template <class Then>
    void endRest(const Label& label, Then then) const;

    void record(Label& label, Event::Kind kind, const Line& time, Seconds duration = {});
    void replay(int lastEvent, std::span<const Visit> visits, Schedule& schedule) const;

    const Shift* shift_ = nullptr;
    timeline::Preference preference_ = timeline::Preference::Punctual;
    /// The visit in hand, and the window that is being tried for it.
    const Visit* visit_ = nullptr;
    Window window_;
    bool withBreaks_ = false;
    Seconds breaksNeeded_;
    /// After the visit in hand. The work includes the driving.
    Seconds drivingAhead_;
    Seconds workAhead_;
    std::vector<Label> labels_;
    std::vector<Label> branches_;
    bool recording_ = false;
    std::vector<Event> events_;
};

} // namespace tourwright
