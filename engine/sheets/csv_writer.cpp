#include "sheets/inert_text.h"
#include "sheets/writing.h"

namespace tourwright::sheets {
namespace {

std::string csvField(std::monostate /*empty*/) {
    return {};
}

std::string csvField(double number) {
    return exactText(number);
}

std::string csvField(Seconds time) {
    return clockText(time);
}

std::string csvField(const std::string& text) {
    std::string field = disarmed(text);
    // Other separators too, since the reader may expect one of those.
    if (field.find_first_of(",;|\t\"\r\n") == std::string::npos && !field.starts_with(' ') &&
        !field.ends_with(' ')) {
        return field;
    }
    std::string quoted = "\"";
    for (const char letter : field) {
        quoted.append(letter == '"' ? 2 : 1, letter);
    }
    return quoted + '"';
}

std::string csvField(const Value& value) {
    return std::visit([](const auto& content) { return csvField(content); }, value);
}

void appendLine(std::string& csv, const auto& cells) {
    for (const auto& cell : cells) {
        csv.append(&cell == cells.data() ? "" : ",").append(csvField(cell));
    }
    csv += "\r\n";
}

} // namespace

std::string toCsv(const Table& table) {
    // Without the mark, Excel takes the file for one in the system's code page.
    std::string csv = "\xEF\xBB\xBF";
    appendLine(csv, table.header);
    for (const auto& row : table.rows) {
        appendLine(csv, row);
    }
    return csv;
}

} // namespace tourwright::sheets
