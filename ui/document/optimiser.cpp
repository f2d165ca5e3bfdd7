#include "document/optimiser.h"

#include "common/format.h"
#include "document/document.h"

#include <mutex>

namespace tourwright::ui {
namespace {

constexpr std::chrono::milliseconds previewInterval(200);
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
};

Optimiser::Optimiser(Document& document) : document_(document) {
    ticker_.setInterval(previewInterval);
    connect(&ticker_, &QTimer::timeout, this, [this] {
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
        end();
    });
}

void Optimiser::start(const SolveOptions& options) {
    if (isRunning()) {
        return;
    }
    options_ = options;
    stopping_ = false;
    baseline_ = document_.shown()->plan().score;
    if (traces_.size() == tracesKept) {
        traces_.erase(traces_.begin());
    }
    traces_.emplace_back();
    clock_.start();
    ticker_.start();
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
    const auto report = [mailbox = mailbox_, clock = clock_](const Improvement& improvement) {
        const std::scoped_lock lock(mailbox->mutex);
        mailbox->samples.push_back({static_cast<double>(clock.elapsed()) / 1000, improvement.score()});
        mailbox->latest = improvement;
    };
    SolveOptions options = options_;
    options.seconds = std::max(shortestSearch, options_.seconds - elapsed());
    const Plan from = document_.currentPlan() != nullptr ? *document_.currentPlan() : Plan();
    solver_.start([this, report, options, from, records = document_.records(),
                   makePlanner = document_.plannerFactory()](const std::stop_token& stop) {
        auto best =
            std::make_shared<const ShownPlan>(records, makePlanner(stop).solve(from, options, stop, report));
        return [this, best = std::move(best)] {
            document_.preview(best);
            keepAndEnd();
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
                      records = document_.records()](const std::stop_token&) {
        return [this, plan = std::make_shared<const ShownPlan>(records, latest.evaluate())] {
            document_.preview(plan);
        };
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

double Optimiser::elapsed() const {
    return static_cast<double>(clock_.elapsed()) / 1000;
}

} // namespace tourwright::ui
