#include "importing/guessing/cell_census.h"

#include "importing/reading/numbers.h"
#include "importing/reading/times.h"
#include "importing/reading/words.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace tourwright::importing {
namespace {

using sheets::Cell;

bool hasDate(const Cell& cell) {
    const auto time = readTime(cell.text);
    return time && time->date;
}

bool isMereDate(const Cell& cell) {
    const auto time = readTime(cell.text);
    return time && time->date && time->clock.value_or(Seconds()) == Seconds();
}

bool isSpelledTime(const std::string& text) {
    const auto windows = readWindows(text);
    return windows && !windows->empty() && !readDecimal(trimmed(text));
}

/// To a hundred metres or better, as no size or price is.
bool isFineDegree(double degrees) {
    return std::abs(degrees) <= 180 && std::abs(degrees * 100 - std::round(degrees * 100)) > 1e-6;
}

bool fitsDuration(const Cell& cell, const Target& target) {
    if (const auto spelled = readSpelledDuration(cell.text)) {
        return !target.is(Owner::Stop) || *spelled < hours(4);
    }
    const auto numeral = readNumeral(cell);
    return numeral && (numeral->unit.empty() || unitSpelled(numeral->unit, Dimension::Duration) != nullptr);
}

/// For these, a heading alone is too little: other programs mean other things by the same words.
bool needsFittingCells(const Target& target) {
    return target.is(Content::References) || target.is(Content::Flag) || target.is(Content::StopType) ||
           target.is(Content::Whole) || target.is(Content::Rules) || target.is(Content::Position);
}

} // namespace

std::optional<double> CellCensus::shareFitting(const Target& target) const {
    if (cells_.empty()) {
        return 1;
    }
    const bool isTime = target.is(Content::Clock) || target.is(Content::Windows);
    if (!target.is(Role::Notes) && shareOf(isTime ? isMereDate : hasDate) > 0.8) {
        return std::nullopt;
    }
    const double share = shareOf([&](const Cell& cell) { return fits(cell, target); });
    // "ADR" is short for an address, and for dangerous goods.
    if (share < 0.5 && (needsFittingCells(target) || heading_.has(Sense::Hazard))) {
        return std::nullopt;
    }
    const bool isOwnId = target.is(Role::Id) && target.field->key == "id";
    return isOwnId ? share * std::min(1.0, 0.3 + shareDistinct()) : share;
}

bool CellCensus::speaksFor(const Target& target) const {
    const auto isStreet = [](const Cell& cell) {
        return std::ranges::any_of(cell.text, isDigit) && wordsOf(cell.text).size() > 3 &&
               cell.text.find(',') != std::string::npos && !readNumeral(cell) && !isSpelledTime(cell.text);
    };
    const auto isClearly = [&](const Cell& cell) {
        return target.is(Role::Address)      ? isStreet(cell)
               : target.is(Content::Windows) ? fits(cell, target) && cell.text.find(':') != std::string::npos
               : target.is(Role::Type)       ? fits(cell, target) && trimmed(cell.text).size() > 3
                                             : fits(cell, target);
    };
    const bool headingSaysNothing = heading_.senses().size() == 0;
    return !cells_.empty() && (headingSaysNothing || target.is(Content::Windows) || target.is(Role::Type)) &&
           shareOf(isClearly) > 0.8;
}

double CellCensus::shareOf(const std::function<bool(const Cell&)>& test) const {
    const auto passing = std::ranges::count_if(cells_, [&](const Cell* cell) { return test(*cell); });
    return static_cast<double>(passing) / static_cast<double>(cells_.size());
}

double CellCensus::shareDistinct() const {
    std::set<std::string_view> seen;
    return shareOf([&](const Cell& cell) { return seen.insert(cell.text).second; });
}

bool CellCensus::fits(const Cell& cell, const Target& target) const {
    const std::string& text = cell.text;
    switch (target.field->content) {
    case Content::Words: return fitsWords(text, target);
    case Content::List: return !readFlag(text);
    case Content::References: return fitsReferences(text, target);
    case Content::Flag: return readFlag(text).has_value();
    case Content::Rules: return readFlag(text) || isAmong(folded(text), "eu ue");
    case Content::StopType: return readStopType(text).has_value();
    case Content::Duration: return fitsDuration(cell, target);
    case Content::Clock: return readTime(text).has_value();
    case Content::Windows: return fitsWindows(text);
    case Content::Pauses:
        return text.find_first_of("(-–") != std::string::npos && isDigit(trimmed(text).front());
    case Content::Degrees: return isFineDegree(readDegrees(text).value_or(0));
    case Content::Position: return readDegreePair(text) && text.find_first_of(".,\xB0") != std::string::npos;
    case Content::Whole: {
        const auto number = readDecimal(trimmed(text));
        return number && *number == std::round(*number) && *number >= target.field->range.least &&
               *number <= target.field->range.most;
    }
    default: return readNumeral(cell) || (target.is(Content::Load) && isDigit(trimmed(text).front()));
    }
}

bool CellCensus::fitsWords(const std::string& text, const Target& target) const {
    switch (target.field->role) {
    case Role::Id:
        return target.field->key == "id"
                   ? wordsOf(text).size() < 6 && std::ranges::count(trimmed(text), ' ') < 2
                   : !isSpelledTime(text) && !readDegreePair(text) &&
                         (heading_.has(Sense::Number) || !readNumeral({text}));
    case Role::Name: return !readFlag(text) && !isSpelledTime(text);
    case Role::Address: return trimmed(text).find(' ') != std::string::npos && !readDegreePair(text);
    case Role::LoadUnit: return !readNumeral({text});
    default: return true;
    }
}

/// A lone time is an appointment only where the heading says that it is one.
bool CellCensus::fitsWindows(const std::string& text) const {
    const auto windows = readWindows(text);
    const bool mayBeLone =
        heading_.senses().hasAny({Sense::Window, Sense::Delivery, Sense::Pickup, Sense::Loading});
    return windows && !readDecimal(trimmed(text)) &&
           (mayBeLone || std::ranges::none_of(*windows, &WrittenWindow::isLoneTime));
}

bool CellCensus::fitsReferences(const std::string& text, const Target& target) const {
    const RecordKind kind = *target.field->refersTo;
    const Directory& directory = directories_.of(kind);
    const auto isKnown = [&](const std::string& item) { return directory.idOf(item).has_value(); };
    if (isKnown(tidied(text)) || std::ranges::any_of(splitList(text), isKnown)) {
        return true;
    }
    // A vehicle's depot may be imported after it, and orders name others of the same file.
    const bool mayBeNew =
        kind == RecordKind::Order || (kind == RecordKind::Location && target.field->key != "depots");
    const bool saysPlace = heading_.senses().hasAny({Sense::Depot, Sense::Place, Sense::Same});
    return mayBeNew && !isSpelledTime(text) && !readFlag(text) && !readDegreePair(text) &&
           (saysPlace || !readNumeral({text}));
}

} // namespace tourwright::importing
