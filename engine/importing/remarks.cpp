#include "importing/remarks.h"

#include "importing/reading/words.h"

#include <algorithm>

namespace tourwright::importing {
namespace {

constexpr std::size_t rowsNamed = 10;

} // namespace

void Remarks::addForRow(const Text& remark, int row, std::string_view value) {
    Entry& entry = entryFor(remark);
    if (entry.lastRow != row && ++entry.rows <= rowsNamed) {
        appendPart(entry.firstRows, ", ", std::to_string(row));
        entry.firstRows += value.empty() ? "" : " (" + excerptOf(value) + ')';
    }
    entry.lastRow = row;
}

std::vector<Text> Remarks::texts() const {
    std::vector<Text> all;
    all.reserve(entries_.size());
    for (const auto& [remark, firstRows, rows, lastRow] : entries_) {
        all.push_back(rows == 0   ? remark
                      : rows == 1 ? Text("%1 See row %2.", remark, firstRows)
                      : rows <= rowsNamed
                          ? Text("%1 See rows %2.", remark, firstRows)
                          : Text("%1 See rows %2 and %3 more.", remark, firstRows, rows - rowsNamed));
    }
    return all;
}

Remarks::Entry& Remarks::entryFor(const Text& remark) {
    const auto [found, isNew] = positions_.emplace(remark.english(), entries_.size());
    return isNew ? entries_.emplace_back(Entry{remark}) : entries_[found->second];
}

std::string excerptOf(std::string_view text) {
    text = trimmed(text);
    std::size_t end = std::min<std::size_t>(text.size(), 48);
    while (end < text.size() && (text[end] & 0xC0) == 0x80) {
        ++end;
    }
    std::string excerpt(text.substr(0, end));
    std::ranges::replace_if(excerpt, [](unsigned char letter) { return letter < ' '; }, ' ');
    return end < text.size() ? excerpt + "…" : excerpt;
}

} // namespace tourwright::importing
