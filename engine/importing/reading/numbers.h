#pragma once

#include "sheets/workbook.h"

#include <optional>

// Numbers, coordinates and truth values as people write them. Each function gives nothing for a cell
// that is not wholly what it reads.

namespace tourwright::importing {

enum class DecimalMark { Point, Comma };

struct Numeral {
    /// These differ for such as "1,234".
    double ifPoint = 0;
    double ifComma = 0;
    /// The mark that it can only have been written with.
    std::optional<DecimalMark> proves;
    /// Folded: whatever follows the number.
    std::string unit;

    bool isAmbiguous() const { return ifPoint != ifComma; }
    double with(DecimalMark mark) const { return mark == DecimalMark::Point ? ifPoint : ifComma; }
};

std::optional<Numeral> readNumeral(const sheets::Cell& cell);

/// For digits with at most one point or comma, which is the decimal mark.
std::optional<double> readDecimal(std::string_view digits);

/// Such as "-3,5", "48.77 N" and "9°10'55.2\"E".
std::optional<double> readDegrees(std::string_view text);

struct DegreePair {
    double first = 0;
    double second = 0;
    /// The text says which is which, and `first` is the latitude.
    bool isLabelled = false;
};

/// Such as "48.77, 9.18", "48,77; 9,18", "48°46'N 9°10'E" and "POINT(9.18 48.77)".
std::optional<DegreePair> readDegreePair(std::string_view text);

std::optional<bool> readFlag(std::string_view text);

} // namespace tourwright::importing
