#pragma once

#include <barrier>
#include <exception>
#include <functional>
#include <thread>
#include <vector>

namespace tourwright {

/// Threads that stay alive between rounds of work. The calling thread is the first of them.
class ThreadTeam {
public:
    explicit ThreadTeam(std::size_t size);
    ThreadTeam(const ThreadTeam&) = delete;
    ThreadTeam& operator=(const ThreadTeam&) = delete;
    ~ThreadTeam();

    std::size_t size() const { return failures_.size(); }

    /// Calls `work` once on each thread with its number, waits for all, and passes on what any of them threw.
    void run(const std::function<void(std::size_t)>& work);

private:
    void doShare(std::size_t member);

    std::barrier<> meeting_;
    /// Null tells the threads to end.
    const std::function<void(std::size_t)>* work_ = nullptr;
    std::vector<std::exception_ptr> failures_;
    std::vector<std::jthread> threads_;
};

} // namespace tourwright
