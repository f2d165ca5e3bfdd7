#pragma once

#include "importing/import.h"

// What the planner has corrected for a header, kept in the settings for the next file with that header.

namespace tourwright::ui {

struct SheetLayout {
    /// Absent: the sheet is left out.
    std::optional<RecordKind> kind;
    importing::Choices choices;
    bool operator==(const SheetLayout&) const = default;
};

std::optional<SheetLayout> recallLayout(const sheets::Sheet& sheet);
/// A sheet with no header is not remembered, since nothing would tell it from another.
void rememberLayout(const sheets::Sheet& sheet, const SheetLayout& layout);

} // namespace tourwright::ui
