#include "sheets/inert_text.h"

namespace tourwright::sheets {
namespace {

/// Apostrophes are looked past, so that a user's own gets a second and survives the way back.
bool looksLikeFormula(std::string_view text) {
    const std::size_t first = text.find_first_not_of("' \n");
    return first != std::string_view::npos &&
           std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

} // namespace

std::string disarmed(std::string_view text) {
    return (looksLikeFormula(text) ? "'" : "") + std::string(text);
}

std::string_view rearmed(std::string_view text) {
    return text.starts_with('\'') && looksLikeFormula(text) ? text.substr(1) : text;
}

} // namespace tourwright::sheets
