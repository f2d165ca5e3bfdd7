#pragma once

#include "tables/columns.h"

namespace tourwright::ui {

/// A button that changes the shape of a record, such as by another stop option.
struct FormButton {
    QString text;
    const char* icon = "add";
    std::function<void(Project&, int row)> apply;
};

struct FormSection {
    /// Names the section while the form remembers whether it is open.
    std::string key;
    /// With none, the section has no heading and is always open.
    QString title;
    bool folded = false;
    /// Continues the section before it, and is hidden with that.
    bool minor = false;
    QString note;
    std::vector<Column> fields;
    std::vector<FormButton> buttons;
};

/// Every field of these records, the common ones first. Of their lists, as many items as all of them have.
std::vector<FormSection> sectionsFor(const Records& records, RecordKind kind, const std::vector<int>& rows);

} // namespace tourwright::ui
