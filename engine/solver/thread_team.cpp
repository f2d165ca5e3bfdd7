#include "solver/thread_team.h"

#include <utility>

namespace tourwright {

ThreadTeam::ThreadTeam(std::size_t size) : meeting_(static_cast<std::ptrdiff_t>(size)), failures_(size) {
    for (std::size_t member = 1; member < size; ++member) {
        threads_.emplace_back([this, member] {
            for (meeting_.arrive_and_wait(); work_ != nullptr; meeting_.arrive_and_wait()) {
                doShare(member);
            }
        });
    }
}

ThreadTeam::~ThreadTeam() {
    work_ = nullptr;
    meeting_.arrive_and_wait();
}

void ThreadTeam::run(const std::function<void(std::size_t)>& work) {
    work_ = &work;
    meeting_.arrive_and_wait();
    doShare(0);
    for (std::exception_ptr& failure : failures_) {
        if (failure) {
            std::rethrow_exception(std::exchange(failure, nullptr));
        }
    }
}

void ThreadTeam::doShare(std::size_t member) {
    try {
        (*work_)(member);
    } catch (...) {
        failures_[member] = std::current_exception();
    }
    meeting_.arrive_and_wait();
}

} // namespace tourwright
