#include "roads/hierarchy/parallel.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>

namespace tourwright::roads {

std::size_t allCores() {
    return std::max(1U, std::thread::hardware_concurrency());
}

void inParallel(std::size_t count, std::size_t threads, const Watch& watch,
                const std::function<void(std::size_t index, std::size_t thread)>& work) {
    // Runs of neighbouring indices share more of the processor's cache.
    const std::size_t run = std::clamp<std::size_t>(count / (16 * threads), 1, 256);
    std::atomic<std::size_t> next = 0;
    const auto share = [&](std::size_t thread) {
        for (std::size_t first = next.fetch_add(run); first < count; first = next.fetch_add(run)) {
            watch.check();
            for (std::size_t index = first; index < std::min(first + run, count); ++index) {
                work(index, thread);
            }
        }
    };
    std::vector<std::future<void>> helpers;
    for (std::size_t thread = 1; thread < std::min(threads, count); ++thread) {
        helpers.push_back(std::async(std::launch::async, share, thread));
    }
    share(0);
    for (std::future<void>& helper : helpers) {
        helper.get();
    }
}

} // namespace tourwright::roads
