#pragma once

#include "document/selection.h"
#include "model/project.h"

#include <QCoreApplication>

namespace tourwright::ui {

/// Changes that reach beyond one record, for use within Document::edit(). Each throws an InputError
/// that says why if it cannot be made.
class RecordEdits {
    Q_DECLARE_TR_FUNCTIONS(RecordEdits)

public:
    /// Appends a valid record with this id or else a free one, and returns its id.
    static std::string add(Project& project, RecordKind kind, const std::string& id = {});

    /// Appends a copy of each, and returns the ids of the copies.
    static Selection::Ids duplicate(Project& project, RecordKind kind, const Selection::Ids& ids);

    /// A sentence for each thing that remove() would change besides. Refuses what remove() refuses.
    static QStringList consequencesOfRemoving(Project project, RecordKind kind, const Selection::Ids& ids);

    /// Also takes them out of the lists that name them. Refuses a location that is in use, and a driver
    /// whom an order asks for.
    static void remove(Project& project, RecordKind kind, const Selection::Ids& ids);

    /// Changes an id wherever it stands, in the plans too.
    static void rename(Project& project, RecordKind kind, const std::string& from, const std::string& to);

    /// The same fleet, all on duty, and the same locations and settings, with no orders and no plans. Its
    /// date is the day after, or the present day if that is later.
    static Project nextDay(const Problem& today);
};

} // namespace tourwright::ui
