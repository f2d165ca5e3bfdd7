#pragma once

#include <QString>

#include <optional>
#include <string>

namespace tourwright::ui {

/// Writes all sheets of a project's plan, in the window's language and on its paper. It makes the application
/// itself, with no display, and asks no server. Returns an exit status as tourwright-cli's.
int writePdf(const QString& project, const std::optional<std::string>& plan, const QString& output);

} // namespace tourwright::ui
