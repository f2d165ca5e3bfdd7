#include "solver/budget.h"

#include <chrono>

namespace tourwright {
namespace {

double steadySeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace

Budget::Budget(const SolveOptions& options, std::stop_token stop)
    : began_(steadySeconds()),
      seconds_(options.seconds),
      iterations_(options.iterations),
      stop_(std::move(stop)) {}

double Budget::elapsedSeconds() const {
    return steadySeconds() - began_;
}

double Budget::progress(std::int64_t iterationsDone) const {
    const double done = iterations_ ? static_cast<double>(iterationsDone) : elapsedSeconds();
    const double whole = iterations_ ? static_cast<double>(*iterations_) : seconds_;
    return done >= whole ? 1 : done / whole;
}

} // namespace tourwright
