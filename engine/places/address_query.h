#pragma once

#include "places/address_match.h"
#include "places/gazetteer.h"
#include "places/spelling.h"

namespace tourwright::places {

/// Some of an address's words, a bit for each.
using WordSet = std::uint32_t;

/// A run of words that names an entry.
struct Naming {
    const Entry* entry = nullptr;
    WordSet words = 0;
    int typos = 0;
    /// Only a part or the beginning of the name was given.
    bool incomplete = false;
    /// No other name is likely to have been meant.
    bool trusted = false;
    int cost = 0;
};

/// One way to understand a whole address: as this entry, in this town, with this number.
struct Reading {
    Naming subject;
    /// The words that it accounts for.
    WordSet explained = 0;
    /// Those of them that name the subject's own town or district, and its own postcode.
    WordSet townWords = 0;
    WordSet postcodeWords = 0;
    /// Null if there is none.
    const Word* number = nullptr;
    /// For all that was forgiven or left unexplained. Whether the house exists does not count.
    int cost = 0;
};

/// Weighs the ways to read an address. Any run of its words may be the name, so their order does not matter.
class AddressQuery {
public:
    enum class Typos { Refused, Forgiven };

    /// Readings whose costs differ by less than this fit equally well.
    static constexpr int margin = 5;
    /// A reading that costs less than this cannot be bettered by forgiving typos.
    static constexpr int flawless = 5;

    AddressQuery(const Gazetteer& gazetteer, std::string_view text, Typing typing);

    /// The best first. They refer to this query's words.
    std::vector<Reading> readings(Typos typos, std::size_t most);
    /// What speaks against the latest readings, other than their house and their rivals.
    Doubt doubtOf(const Reading& reading) const;

private:
    void findNamings(Typos typos);
    void addNamings(const std::string& key, WordSet words, int mostTypos, Typing typing);
    Reading readingOf(const Naming& subject) const;
    void addAreas(Reading& reading) const;
    void addNumber(Reading& reading) const;
    bool belongsTo(const Entry& entry, const Entry& area) const;
    int costOfLeaving(WordSet words) const;
    /// The words just before and after these, with no comma between.
    WordSet neighboursOf(WordSet words) const;
    bool isElsewhere(const Reading& reading) const;

    const Gazetteer& gazetteer_;
    Typing typing_;
    std::vector<Word> words_;
    /// Without those, such as the country, that say nothing.
    WordSet meaningful_ = 0;
    WordSet numbers_ = 0;
    /// The numbers that are too long for a house.
    WordSet codes_ = 0;
    std::vector<Naming> namings_;
    /// Those of towns, districts and postcodes, the most telling first.
    std::vector<Naming> areas_;
};

} // namespace tourwright::places
