#pragma once

#include "model/progress.h"

#include <memory>
#include <mutex>

namespace tourwright::ui {

/// Where long work leaves word of how far it is, for the window to look at now and then. Copies are the same
/// board, so the work may outlive whoever watches it.
class ProgressBoard {
public:
    struct Note {
        Text activity;
        double share = 0;
    };

    void post(Note note) const {
        const std::scoped_lock lock(shared_->mutex);
        shared_->note = std::move(note);
    }

    Note latest() const {
        const std::scoped_lock lock(shared_->mutex);
        return shared_->note;
    }

    OnProgress listener() const {
        return [board = *this](const Text& activity, double share) { board.post({activity, share}); };
    }

private:
    struct Shared {
        std::mutex mutex;
        Note note;
    };

    std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
};

} // namespace tourwright::ui
