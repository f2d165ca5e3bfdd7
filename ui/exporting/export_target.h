#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace tourwright::ui {

class Notice;

/// Asks where to write a file, with `suggestion`'s ending as the default. Returns at once.
void askForExportTarget(QWidget* parent, const QString& filter, const QString& suggestion,
                        std::function<void(const QString& path)> then);

/// Writes the file whole or not at all, and never over a project. Throws an Error.
void writeExport(const QString& path, std::string_view bytes);

/// Says that the file is there, and offers to open it.
void announceExport(Notice& notice, const QString& path);

} // namespace tourwright::ui
