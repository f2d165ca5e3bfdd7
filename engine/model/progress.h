#pragma once

#include "model/error.h"

#include <functional>
#include <stop_token>

namespace tourwright {

/// Hears what long work is doing, such as "Reading baden.osm.pbf", and which share of that is done, from 0
/// to 1. Called on the thread that started the work.
using OnProgress = std::function<void(const Text& activity, double share)>;

/// The caller's hold on long work: it hears of the progress, and may stop it.
struct Watch {
    std::stop_token stop;
    OnProgress onProgress;

    /// Throws Cancelled if the caller has asked for a stop.
    void check() const {
        if (stop.stop_requested()) {
            throw Cancelled();
        }
    }

    /// Checks, too.
    void report(const Text& activity, double share) const {
        check();
        if (onProgress) {
            onProgress(activity, share);
        }
    }
};

} // namespace tourwright
