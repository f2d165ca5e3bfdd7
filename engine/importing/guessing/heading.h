#pragma once

#include "importing/guessing/vocabulary.h"
#include "importing/units.h"

namespace tourwright::importing {

/// A column's heading, or another short text, taken apart into words that are known or not.
class Heading {
public:
    struct Word {
        std::string text;
        /// None for an unknown word, or a mere unit.
        Senses senses;
    };

    explicit Heading(std::string_view text);

    /// Without the numbers.
    const std::vector<Word>& words() const { return words_; }
    const Senses& senses() const { return senses_; }
    bool has(Sense sense) const { return senses_.has(sense); }
    /// The last one in it, as in "Window 2". Zero if there is none.
    double number() const { return number_; }

    /// Whether it has words, and each is known or a unit.
    bool isKnown() const;
    /// Whether it has words, and each has one of these senses.
    bool saysOnly(const Senses& senses) const;
    /// Null if it names none.
    const Unit* unit(Dimension dimension) const;

private:
    std::vector<Word> words_;
    Senses senses_;
    double number_ = 0;
};

bool isUnitWord(std::string_view word);

/// The load that a folded unit measures: "weight_kg" for "t", "pallets" for "pal". Empty if none.
std::string loadMeasuredIn(std::string_view unit);

enum class StopType { Delivery, Pickup, Depot };

/// Of such as "Pickup", "Abholung", "livraison" and "D".
std::optional<StopType> readStopType(std::string_view text);

} // namespace tourwright::importing
