#pragma once

#include <stop_token>
#include <thread>

namespace tourwright::cli {

/// From its construction until the process ends, Ctrl-C and SIGTERM no longer kill the process. While it
/// lives, they request a stop.
class Interruption {
public:
    Interruption();

    std::stop_token token() const { return interrupted_.get_token(); }

private:
    std::stop_source interrupted_;
    std::jthread watcher_;
};

} // namespace tourwright::cli
