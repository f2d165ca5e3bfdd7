#pragma once

#include "model/progress.h"

namespace tourwright::roads {

std::size_t allCores();

/// Calls `work` with each index below `count`, and with the number, below `threads`, of the thread that it
/// runs on. Passes on what any call threw, and throws Cancelled soon after a stop request.
void inParallel(std::size_t count, std::size_t threads, const Watch& watch,
                const std::function<void(std::size_t index, std::size_t thread)>& work);

} // namespace tourwright::roads
