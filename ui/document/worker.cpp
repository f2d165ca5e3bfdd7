#include "document/worker.h"

#include "common/format.h"
#include "model/error.h"

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace tourwright::ui {

Worker::Worker() {
    pool_.setMaxThreadCount(1);
}

Worker::~Worker() {
    abandon();
    pool_.waitForDone();
}

void Worker::start(Job job) {
    abandon();
    stop_ = {};
    busy_ = true;
    pool_.start([this, job = std::move(job), stop = stop_.get_token(), generation = generation_] {
        auto deliver = [this, generation, outcome = attempt(job, stop)] {
            if (generation == generation_) {
                busy_ = false;
                outcome();
            }
        };
        QMetaObject::invokeMethod(this, std::move(deliver), Qt::QueuedConnection);
    });
}

void Worker::abandon() {
    pool_.clear();
    stop_.request_stop();
    ++generation_;
    busy_ = false;
}

void Worker::wait() {
    pool_.waitForDone();
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
}

void Worker::yieldToWindow() {
#ifdef Q_OS_LINUX
    // Qt's priorities do nothing here, but each thread has a niceness of its own.
    constexpr int niceness = 5;
    setpriority(PRIO_PROCESS, 0, niceness);
#else
    QThread::currentThread()->setPriority(QThread::LowPriority);
#endif
}

Worker::Outcome Worker::attempt(const Job& job, const std::stop_token& stop) {
    try {
        return job(stop);
    } catch (const Cancelled&) {
        return [this] { emit cancelled(); };
    } catch (const std::exception& error) {
        return [this, message = Format::error(error)] { emit failed(message); };
    }
}

} // namespace tourwright::ui
