#include "sheets/inert_text.h"
#include "sheets/readers.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <optional>

namespace tourwright::sheets {
namespace {

/// Of equally likely ones, the first is taken: a comma is the most likely to be part of a text.
constexpr std::array separators{'\t', ';', '|', ','};

class CsvScanner {
public:
    CsvScanner(std::string_view text, char separator) : rest_(text), separator_(separator) {}

    bool atEnd() const { return rest_.empty(); }
    /// Whether a quotation mark has been met that nothing closes.
    bool hasOpenQuote() const { return hasOpenQuote_; }

    std::vector<Cell> nextRow() {
        std::vector<Cell> cells;
        cells.reserve(width_);
        do {
            auto text = quotedField();
            cells.push_back({text ? std::move(*text) : plainField()});
            if (std::string& field = cells.back().text; rearmed(field).size() < field.size()) {
                field.erase(0, 1);
            }
        } while (skip(separator_) && cells.size() <= mostColumns);
        skip('\r');
        skip('\n');
        width_ = cells.size();
        return cells;
    }

private:
    bool endsField(char letter) const { return letter == separator_ || letter == '\n' || letter == '\r'; }

    bool skip(char letter) {
        const bool isThere = rest_.starts_with(letter);
        rest_.remove_prefix(isThere ? 1 : 0);
        return isThere;
    }

    std::string plainField() {
        const auto end = std::ranges::find_if(rest_, [this](char letter) { return endsField(letter); });
        std::string field(rest_.begin(), end);
        rest_.remove_prefix(field.size());
        return field;
    }

    /// Nothing unless the quotes enclose the whole field, so that a stray one swallows no rows.
    std::optional<std::string> quotedField() {
        // ="007" is how some programs protect leading zeros.
        std::size_t at = rest_.starts_with("=\"") ? 1 : rest_.find_first_not_of(' ');
        if (at == std::string_view::npos || rest_[at] != '"') {
            return std::nullopt;
        }
        std::string field;
        do {
            const std::size_t close = rest_.find('"', at + 1);
            if (close == std::string_view::npos) {
                hasOpenQuote_ = true;
                return std::nullopt;
            }
            field += rest_.substr(at + 1, close - at);
            at = close + 1;
        } while (at < rest_.size() && rest_[at] == '"');
        at = std::min(rest_.size(), rest_.find_first_not_of(' ', at));
        if (at < rest_.size() && !endsField(rest_[at])) {
            return std::nullopt;
        }
        rest_.remove_prefix(at);
        field.pop_back();
        return field;
    }

    std::string_view rest_;
    char separator_;
    std::size_t width_ = 0;
    bool hasOpenQuote_ = false;
};

/// How much the row looks like a header: its cells that begin with a letter.
double headerWeight(const std::vector<Cell>& cells) {
    double weight = 0.5;
    for (const Cell& cell : cells) {
        if (cell.text.find_first_of("\t;|") != std::string::npos) {
            return 0.1;
        }
        const std::size_t first = cell.text.find_first_not_of(' ');
        const auto letter = static_cast<unsigned char>(first == std::string::npos ? ' ' : cell.text[first]);
        weight += std::isalpha(letter) != 0 || letter >= 0x80 ? 1 : 0;
    }
    return weight;
}

/// The right separator gives a row of many headings, and below it rows that are as wide.
double likelihoodOf(char separator, std::string_view text) {
    std::vector<std::vector<Cell>> rows;
    for (CsvScanner scanner(text.substr(0, 1 << 18), separator); !scanner.atEnd() && rows.size() < 100;) {
        if (auto cells = scanner.nextRow(); cells.size() > 1) {
            rows.push_back(std::move(cells));
        }
    }
    double best = 0;
    for (auto header = rows.begin(); header != rows.end(); ++header) {
        double support = 0.1;
        for (auto row = header + 1; row != rows.end(); ++row) {
            support += row->size() == header->size() ? 1 : 0.4;
        }
        best = std::max(best, headerWeight(*header) * support);
    }
    return best;
}

/// Takes off a first line such as "sep=;". Zero if there is none.
char takeStatedSeparator(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    const std::size_t quotes = line.starts_with('"') ? 1 : 0;
    if (line.size() != 5 + 2 * quotes || !line.substr(quotes).starts_with("sep=")) {
        return 0;
    }
    text.remove_prefix(line.size());
    return line[4 + quotes];
}

} // namespace

std::vector<Sheet> readCsv(std::string_view text, char separator) {
    const char stated = takeStatedSeparator(text);
    if (separator == 0) {
        const auto likelihood = [text](char each) { return likelihoodOf(each, text); };
        separator = stated != 0 ? stated : std::ranges::max(separators, {}, likelihood);
    }
    Collector collector;
    collector.startSheet({.separator = separator});
    CsvScanner scanner(text, separator);
    for (std::size_t row = 1; !scanner.atEnd(); ++row) {
        collector.putRow(row, scanner.nextRow());
        if (scanner.hasOpenQuote()) {
            throw InputError(
                Text("In row %1 a quotation mark opens a cell, and none closes it. Mend the row, "
                     "or get a new copy if the file is cut off.",
                     row));
        }
    }
    return collector.finish();
}

} // namespace tourwright::sheets
