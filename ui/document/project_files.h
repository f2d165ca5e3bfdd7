#pragma once

#include "store/project_file.h"

#include <QString>

#include <functional>

class QDir;

// Finding and making project files. These take their time, and throw an Error.

namespace tourwright::ui {

std::filesystem::path pathOf(const QString& path);

/// With a number after the name if need be.
QString unusedProjectPath(const QDir& folder, const QString& name);

/// Opens a project. A problem file gets a project beside it, or in the user's data folder if its own is
/// read-only. No file is overwritten: a project that holds just this problem is taken up again, and
/// otherwise a free name is chosen.
/// `onRemark` hears of what another solver's file has that cannot be honoured.
ProjectFile openOrImport(const QString& path, const std::function<void(const Text&)>& onRemark = {});

/// Writes a project that was made of the one at `origin`, so that it finds the same map extracts.
ProjectFile createFrom(const QString& origin, const QString& path, Project project,
                       const AnswerCache& answers);

/// By its name. Text files are other solvers' as often as not, so those are told by their first lines.
bool isSpreadsheet(const QString& path);

enum class Demo { Aachen, Stuttgart };

/// A demo day as a project in the user's data folder, on the same terms. Aachen's extract is put beside it.
ProjectFile openDemoProject(Demo demo = Demo::Stuttgart);

bool isDemoProject(const QString& path);

} // namespace tourwright::ui
