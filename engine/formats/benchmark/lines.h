#pragma once

#include "model/text.h"

#include <span>

namespace tourwright::benchmark {

/// A line of a text file, which must outlive it. What cannot be read throws an InputError with its number.
class Line {
public:
    Line(std::size_t number, std::string_view text);

    /// With no blanks at either end.
    std::string_view text() const { return text_; }
    /// The same line, less its first `length` bytes.
    Line after(std::size_t length) const { return {number_, text_.substr(length)}; }

    std::vector<std::string_view> words() const;
    /// Whether each word is a number.
    bool isNumeric() const;
    std::vector<double> numbers() const;

    double number(std::string_view word) const;
    /// A number that counts or names something.
    std::int64_t whole(double number) const;

    [[noreturn]] void refuse(const Text& fault) const;

private:
    std::size_t number_;
    std::string_view text_;
};

/// All but the blank lines and those that begin with "#". Any of LF, CRLF and CR ends a line.
std::vector<Line> linesOf(std::string_view text);

/// Nothing unless the whole word is a finite number.
std::optional<double> parseNumber(std::string_view word);

std::string upperCase(std::string_view text);

} // namespace tourwright::benchmark
