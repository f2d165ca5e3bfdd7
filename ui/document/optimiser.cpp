#include "document/optimiser.h"

#include "common/format.h"
#include "document/document.h"
#include "tweaking/replanning.h"
#include "tweaks/wording.h"

#include <mutex>

namespace tourwright::ui {
namespace {

constexpr std::chrono::milliseconds previewInterval(200);
/// Longer than the usual run, which a save in its midst would only hold up.
constexpr std::chrono::seconds securingInterval(15);
constexpr std::size_t tracesKept = 6;
/// Enough to take in an edit that comes at the very end of a run.
constexpr double shortestSearch = 0.2;

} // namespace

/// Where one search leaves its news for the GUI thread. Only the latest plan waits here, so the solver
/// is never held up and no backlog forms.
struct Optimiser::Mailbox {
    std::mutex mutex;
    std::vector<Sample> samples;
    std::optional<Improvement> latest;
    QElapsedTimer clock;

    void restartClock(QElapsedTimer& original) {
        const std::scoped_lock lock(mutex);
        original.restart();
        clock = original;
    }
};

Optimiser::Optimiser(Document& document) : document_(document) {
    securer_.setInterval(securingInterval);
    connect(&securer_, &QTimer::timeout, &document, &Document::securePreview);
    ticker_.setInterval(previewInterval);
    connect(&ticker_, &QTimer::timeout, this, [this] {
        // The time for the search begins when the roads are ready.
        if (document_.shown()->isWaiting() && traces_.back().samples.empty()) {
            mailbox_->restartClock(clock_);
        }
        collect();
        showLatest();
        emit progressed();
    });
    connect(&solver_, &Worker::cancelled, this, &Optimiser::keepAndEnd);
    connect(&solver_, &Worker::failed, this, [this](const QString& message) {
        keepAndEnd();
        emit failed(message);
    });
    connect(&document, &Document::outdated, this, &Optimiser::searchAfresh);
    connect(&document, &Document::opened, this, [this] {
        traces_.clear();
        baseline_.reset();
        before_.reset();
        end();
    });
}

void Optimiser::start(const SolveOptions& options, RunScope scope) {
    if (isRunning()) {
        return;
    }
    options_ = options;
    scope_ = std::move(scope);
    stopping_ = false;
    before_ = document_.shown()->hasPlan() ? document_.shown() : nullptr;
    baseline_ = document_.shown()->plan().score;
    if (traces_.size() == tracesKept) {
        traces_.erase(traces_.begin());
    }
    traces_.emplace_back();
    clock_.start();
    ticker_.start();
    securer_.start();
    search();
    emit runningChanged();
    emit progressed();
}

void Optimiser::stop() {
    stopping_ = true;
    solver_.requestStop();
}

void Optimiser::stopAndWait() {
    stop();
    solver_.wait();
}

double Optimiser::progress() const {
    return isRunning() ? std::min(1.0, elapsed() / options_.seconds) : 0;
}

void Optimiser::search() {
    mailbox_ = std::make_shared<Mailbox>();
    mailbox_->clock = clock_;
    const auto note = [mailbox = mailbox_](const Score& score) {
        const std::scoped_lock lock(mailbox->mutex);
        mailbox->samples.push_back({static_cast<double>(mailbox->clock.elapsed()) / 1000, score});
    };
    const auto report = [mailbox = mailbox_, note](const Improvement& improvement) {
        note(improvement.score());
        const std::scoped_lock lock(mailbox->mutex);
        mailbox->latest = improvement;
    };
    SolveOptions options = options_;
    options.seconds = std::max(shortestSearch, options_.seconds - elapsed());
    const Plan from = document_.currentPlan() != nullptr ? *document_.currentPlan() : Plan();
    solver_.start([this, note, report, options, from, scope = scope_, records = document_.records(),
                   paths = document_.paths(),
                   makePlanner = document_.plannerFactory()](const std::stop_token& stop) {
        Worker::yieldToWindow();
        const Planner planner = makePlanner(stop);
        Evaluation result = scope.kind == RunScope::Everything ? planner.solve(from, options, stop, report)
                            : scope.kind == RunScope::Tours
                                ? solveTours(planner, from, scope.tours, options, stop, note)
                                : insertNewOrders(planner, from, stop);
        note(*result.plan.score);
        // A run that was stopped still shows its plan on the roads.
        paths->trace(planner, result.plan, LegPaths::Servers::Spared, {});
        return [this, best = std::make_shared<const ShownPlan>(records, std::move(result))] {
            document_.preview(best, stepName());
            keepAndEnd();
            emit finished();
            if (const auto proof = best->evaluation().proof; proof && !stopping_) {
                emit concluded(Format::text(describe(*proof)));
            }
        };
    });
}

void Optimiser::collect() {
    const std::scoped_lock lock(mailbox_->mutex);
    RunTrace& trace = traces_.back();
    trace.samples.insert(trace.samples.end(), mailbox_->samples.begin(), mailbox_->samples.end());
    trace.seconds = elapsed();
    mailbox_->samples.clear();
}

void Optimiser::showLatest() {
    const std::scoped_lock lock(mailbox_->mutex);
    if (!mailbox_->latest || evaluator_.isBusy()) {
        return;
    }
    evaluator_.start([this, latest = *std::exchange(mailbox_->latest, std::nullopt),
                      records = document_.records(), paths = document_.paths(),
                      makePlanner = document_.plannerFactory()](const std::stop_token& stop) {
        const auto plan = std::make_shared<const ShownPlan>(records, latest.evaluate());
        paths->trace(makePlanner(stop), plan->plan(), LegPaths::Servers::Spared, stop);
        return [this, plan] { document_.preview(plan); };
    });
}

void Optimiser::keepAndEnd() {
    collect();
    try {
        document_.keepPreview();
    } catch (const std::exception& error) {
        emit failed(Format::error(error) + u'\n' + tr("Save a Copy keeps the plan that is shown."));
    }
    end();
}

void Optimiser::end() {
    solver_.abandon();
    evaluator_.abandon();
    ticker_.stop();
    securer_.stop();
    mailbox_.reset();
    emit runningChanged();
    emit progressed();
}

void Optimiser::searchAfresh() {
    baseline_.reset();
    if (!isRunning()) {
        return;
    }
    collect();
    evaluator_.abandon();
    if (stopping_) {
        end();
    } else {
        search();
    }
}

QString Optimiser::stepName() const {
    switch (scope_.kind) {
    case RunScope::Tours: return tr("Re-optimise %1").arg(Wording::tours(*document_.records(), scope_.tours));
    case RunScope::NewOrders: return tr("Insert new orders");
    case RunScope::Everything: break;
    }
    return tr("Optimise");
}

double Optimiser::elapsed() const {
    return static_cast<double>(clock_.elapsed()) / 1000;
}

} // namespace tourwright::ui
