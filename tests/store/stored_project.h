#pragma once

#include "store/project_file.h"
#include "support/refusal.h"
#include "support/samples.h"

#include <SQLiteCpp/SQLiteCpp.h>

namespace tourwright {

/// A closed project file that uses every field.
class StoredProject : public testing::Test {
protected:
    StoredProject() { ProjectFile::create(path, project); }

    Project stored() const { return ProjectFile::open(path).project(); }

    /// As another program would have it, with no foreign keys enforced.
    SQLite::Database database() const { return {path.string(), SQLite::OPEN_READWRITE}; }

    ScratchFolder folder;
    std::filesystem::path path = folder / "day.tourdb";
    Project project{everyFieldProblem(), {{"Tuesday", everyFieldPlan()}, {"Empty", {}}}, "Tuesday"};
};

} // namespace tourwright
