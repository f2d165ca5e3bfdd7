#pragma once

#include "model/project.h"

#include <functional>

namespace tourwright::ui {

/// The way from one state of a project to another. It holds only the stretch of each list that
/// differs, so that a long undo history of a large day stays small.
class Patch {
public:
    Patch(const Project& from, const Project& to);

    /// `project` must equal the `from` that the patch was made of.
    void applyTo(Project& project) const;

private:
    std::vector<std::function<void(Project&)>> steps_;
};

} // namespace tourwright::ui
