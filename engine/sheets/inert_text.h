#pragma once

#include <string>
#include <string_view>

// CSV and the clipboard have no types, so a spreadsheet program works out a text such as "=1+1".

namespace tourwright::sheets {

/// With an apostrophe in front, if it could be taken for a formula.
std::string disarmed(std::string_view text);

/// The text that disarmed() was given.
std::string_view rearmed(std::string_view text);

} // namespace tourwright::sheets
