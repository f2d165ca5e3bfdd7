#include "cli/interruption.h"

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <mutex>

namespace tourwright::cli {
namespace {

std::atomic_flag signalled;

// Requesting a stop runs callbacks and takes locks, which a signal handler must not. So it only sets a flag.
void noteSignal(int /*number*/) {
    signalled.test_and_set();
}

void watch(const std::stop_token& finished, std::stop_source& interrupted) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any tick;
    const auto wasSignalled = [] { return signalled.test(); };
    while (!finished.stop_requested()) {
        if (tick.wait_for(lock, finished, std::chrono::milliseconds(10), wasSignalled)) {
            interrupted.request_stop();
            return;
        }
    }
}

} // namespace

Interruption::Interruption() : watcher_(watch, std::ref(interrupted_)) {
    std::signal(SIGINT, noteSignal);
    std::signal(SIGTERM, noteSignal);
}

} // namespace tourwright::cli
