#pragma once

#include "importing/reading/words.h"

#include <initializer_list>

namespace tourwright::importing {

/// Takes pieces off the front of a folded text. A copy serves to look ahead.
class Scanner {
public:
    explicit Scanner(std::string_view text) : rest_(text) {}

    std::string_view rest() const { return rest_; }
    bool atEnd() const { return rest_.empty(); }

    Scanner& skipSpaces() {
        while (take(' ')) {
        }
        return *this;
    }

    bool take(char sign) { return !takeFirst(rest_.starts_with(sign) ? 1 : 0).empty(); }

    /// The first of these that comes next, and not as the beginning of a longer word.
    bool take(std::initializer_list<std::string_view> pieces) {
        for (const std::string_view piece : pieces) {
            if (rest_.starts_with(piece) &&
                !(rest_.size() > piece.size() && isLower(piece.back()) && isLower(rest_[piece.size()]))) {
                takeFirst(piece.size());
                return true;
            }
        }
        return false;
    }

    std::string_view takeDigits() { return takeFirst(rest_.find_first_not_of("0123456789")); }
    std::string_view takeWord() { return takeFirst(rest_.find_first_not_of("abcdefghijklmnopqrstuvwxyz")); }

    /// Digits, and the points and commas between them.
    std::string_view takeDecimal() {
        const std::string_view run = rest_.substr(0, rest_.find_first_not_of("0123456789.,"));
        return takeFirst(run.find_last_of("0123456789") + 1);
    }

private:
    static bool isLower(char letter) { return letter >= 'a' && letter <= 'z'; }

    std::string_view takeFirst(std::size_t count) {
        const std::string_view piece = rest_.substr(0, count);
        rest_.remove_prefix(piece.size());
        return piece;
    }

    std::string_view rest_;
};

} // namespace tourwright::importing
