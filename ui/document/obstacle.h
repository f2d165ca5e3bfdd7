#pragma once

#include <QString>

#include <exception>

namespace tourwright::ui {

/// What keeps a project from its roads, until the planner sees to it.
struct Obstacle {
    enum class Kind { MissingExtract, ConsentNeeded, Failure, Cancelled };

    static Obstacle of(const std::exception& error);

    Kind kind = Kind::Failure;
    QString message;
    /// The extract or the server, as the problem names it.
    std::string subject;
};

} // namespace tourwright::ui
