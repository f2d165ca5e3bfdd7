#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <stop_token>

namespace tourwright::ui {

/// Runs one job at a time off the GUI thread. Only the newest job's outcome is ever delivered.
class Worker : public QObject {
    Q_OBJECT

public:
    /// Runs on the GUI thread, with the job's results captured by value.
    using Outcome = std::function<void()>;
    using Job = std::function<Outcome(const std::stop_token&)>;

    Worker();
    ~Worker() override;

    /// Abandons the job under way.
    void start(Job job);
    /// Asks the job to stop, and drops its outcome.
    void abandon();
    /// Asks the job to stop, and still delivers its outcome.
    void requestStop() { stop_.request_stop(); }
    /// Waits for the job and delivers its outcome.
    void wait();

    /// For a long job to call first: the window then comes before it, and before the threads that it starts.
    static void yieldToWindow();

    bool isBusy() const { return busy_; }

signals:
    /// The job threw, and has no outcome.
    void failed(const QString& message);
    void cancelled();

private:
    Outcome attempt(const Job& job, const std::stop_token& stop);

    QThreadPool pool_;
    std::stop_source stop_;
    std::uint64_t generation_ = 0;
    bool busy_ = false;
};

} // namespace tourwright::ui
