#pragma once

#include "model/text.h"

#include <filesystem>
#include <string>
#include <vector>

// CSV, TSV, xlsx, xls and ods files as rows of cells. The content decides which it is, not the name.

namespace tourwright::sheets {

inline constexpr std::size_t mostFileBytes = 100'000'000;
inline constexpr std::size_t mostUnpackedBytes = 500'000'000;
/// In one sheet, empty ones aside.
inline constexpr std::size_t mostRows = 200'000;
inline constexpr std::size_t mostColumns = 1'000;
/// In all sheets.
inline constexpr std::size_t mostCells = 10'000'000;

struct Cell {
    /// In UTF-8. A time reads "8:30:00" or "2027-03-02 8:30:00", a date "2027-03-02", a truth value "TRUE",
    /// an error "#N/A". A number keeps the leading zeros and the unit that its format shows.
    std::string text;
    /// The file holds it as a number, so a point in the text is a decimal point.
    bool isNumber = false;
    bool operator==(const Cell&) const = default;
};

struct Row {
    /// As a spreadsheet program counts them, from 1.
    int number = 0;
    std::vector<Cell> cells;

    /// An empty cell for a column past the end.
    const Cell& at(std::size_t column) const;
};

struct Sheet {
    /// Of a text file, the file's name without its extension.
    std::string name;
    /// Those that hold anything, from top to bottom.
    std::vector<Row> rows;
    bool hidden = false;
    /// Zero, unless it comes from text.
    char separator = 0;
};

struct Workbook {
    std::vector<Sheet> sheets;
    /// Empty, unless it comes from text.
    std::string encoding;
    /// What had to be guessed, and may be wrong.
    std::vector<Text> remarks;
};

/// What is left out is found from the text.
struct TextFormat {
    /// A name that iconv knows, such as "windows-1250".
    std::string encoding;
    char separator = 0;
    bool operator==(const TextFormat&) const = default;
};

/// Throws an InputError or a FileError that names the file.
Workbook readWorkbook(const std::filesystem::path& path, const TextFormat& format = {});

/// The same from a file's bytes or the clipboard's text. `name` is for a sheet that has none.
Workbook parseWorkbook(std::string_view bytes, const std::string& name, const TextFormat& format = {});

/// "A" for 0, "AA" for 26.
std::string columnLetters(std::size_t column);

} // namespace tourwright::sheets
