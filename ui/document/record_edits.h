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
    /// Appends a valid record with a free id, and returns that id.
    static std::string add(Project& project, RecordKind kind);

    /// Also takes them out of the lists that name them. Refuses a location that is in use, and a driver
    /// whom an order asks for.
    static void remove(Project& project, RecordKind kind, const Selection::Ids& ids);

    /// Changes an id wherever it stands, in the plans too.
    static void rename(Project& project, RecordKind kind, const std::string& from, const std::string& to);
};

} // namespace tourwright::ui
