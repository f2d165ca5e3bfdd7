#pragma once

#include <string>

namespace tourwright {

/// The record's name, or its id if it has none.
const std::string& labelOf(const auto& record) {
    return record.name.empty() ? record.id.text() : record.name;
}

} // namespace tourwright
