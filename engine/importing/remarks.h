#pragma once

#include "model/text.h"

#include <unordered_map>

namespace tourwright::importing {

/// Gathers what an import has to say. What holds for many rows is said once, with the first of them.
class Remarks {
public:
    void add(const Text& remark) { entryFor(remark); }
    void addForRow(const Text& remark, int row, std::string_view value = {});

    std::vector<Text> texts() const;

private:
    struct Entry {
        Text remark;
        std::string firstRows;
        std::size_t rows = 0;
        int lastRow = 0;
    };

    Entry& entryFor(const Text& remark);

    std::vector<Entry> entries_;
    std::unordered_map<std::string, std::size_t> positions_;
};

/// Cut short, and on one line, for a message.
std::string excerptOf(std::string_view text);

} // namespace tourwright::importing
