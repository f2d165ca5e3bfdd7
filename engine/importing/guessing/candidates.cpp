#include "importing/guessing/candidates.h"

#include "importing/guessing/cell_census.h"
#include "importing/guessing/rules.h"
#include "importing/reading/words.h"

#include <algorithm>

namespace tourwright::importing {
namespace {

constexpr double leastScore = 51;
/// With no cell to bear it out, a heading must be clearer.
constexpr double leastScoreOfEmpty = 78;
constexpr double forEachNeed = 8;
constexpr double forUnknownWord = -20;
constexpr double forStrayWord = -50;
constexpr double forUnfitCells = -35;

Target targetOfRule(const HeadingRule& rule, RecordKind kind) {
    const bool isNameless = rule.key.ends_with('.');
    const std::string key = isNameless ? rule.key + '?' : rule.key;
    auto target = targetKeyed(key, kind);
    target = target ? target : targetKeyed("start." + key, kind);
    if (isNameless) {
        target.value().load.clear();
    }
    return target.value();
}

Senses alwaysAllowed(const Target& target, RecordKind kind) {
    using enum Sense;
    Senses senses = nounsOf(kind) | Senses{Filler};
    if (target.is(Owner::Place) || target.is(Owner::Stop)) {
        senses |= {Pickup, Delivery, Loading, Unloading, Customer, Stop};
    }
    if (target.is(Owner::Place)) {
        senses |= kind == RecordKind::Order ? Senses{From, To, Place} : Senses{From, To, Place, Depot};
    }
    return senses;
}

Part partOf(const Target& target, const Heading& heading, RecordKind kind) {
    if (kind == RecordKind::Vehicle && target.is(Owner::Place)) {
        return heading.has(Sense::To) ? Part::End : Part::Start;
    }
    if (kind != RecordKind::Order || (!target.is(Owner::Place) && !target.is(Owner::Stop))) {
        return target.part;
    }
    if (heading.senses().hasAny({Sense::Delivery, Sense::Unloading})) {
        return Part::Delivery;
    }
    if (heading.senses().hasAny({Sense::Pickup, Sense::Loading})) {
        return Part::Pickup;
    }
    const bool isPlace = target.is(Owner::Place);
    return isPlace && heading.has(Sense::From) ? Part::Pickup
           : isPlace && heading.has(Sense::To) ? Part::Delivery
                                               : Part::Own;
}

/// Gives a nameless load the name that its unit tells, and puts a pair of degrees in the heading's order.
void refine(Target& target, const Heading& heading, RecordKind kind) {
    for (const char* load : {"weight_kg", "volume_m3"}) {
        if (target.is(Content::Load) && target.load.empty() &&
            heading.unit(dimensionOfLoad(load)) != nullptr) {
            target.load = load;
        }
    }
    const auto first = std::ranges::find_if(heading.words(), [](const Heading::Word& word) {
        return word.senses.hasAny({Sense::Lat, Sense::Lon});
    });
    if (target.is(Role::LatLon) && first != heading.words().end() && first->senses.has(Sense::Lon)) {
        target.field = &*std::ranges::find(fieldsOf(kind), Role::LonLat, &TargetField::role);
    }
    target.part = partOf(target, heading, kind);
}

double scoreOfHeading(const HeadingRule& rule, const Target& target, const Heading& heading,
                      RecordKind kind) {
    const Senses allowed = rule.needs | rule.allows | alwaysAllowed(target, kind);
    const bool isTime = target.is(Content::Clock) || target.is(Content::Windows);
    const Dimension dimension = isTime ? Dimension::Duration : target.dimension();
    double score = rule.strength + forEachNeed * static_cast<double>(rule.needs.size());
    for (const Heading::Word& word : heading.words()) {
        if (!word.senses.hasAny(allowed) && unitSpelled(word.text, dimension) == nullptr) {
            score += word.senses.size() > 0 ? forStrayWord : forUnknownWord;
        }
    }
    // The address to deliver to comes before the customer's own, and "Name 1" before "Name 2".
    const bool isOfDelivery =
        heading.has(Sense::Delivery) && (target.is(Owner::Place) || target.is(Role::Name));
    const bool isGross = target.is(Content::Load) && heading.senses().hasAny({Sense::Gross, Sense::Total});
    return score + (isOfDelivery || isGross ? 5 : 0) - std::min(heading.number(), 9.0) / 10;
}

/// For a heading that is a field's key, such as "max_km", "Max km" or "delivery2.windows".
void addByKey(std::vector<Candidate>& candidates, const std::string& text, RecordKind kind) {
    std::string joined;
    for (const std::string& word : wordsOf(text)) {
        appendPart(joined, "_", word);
    }
    for (const std::string& key : {text, folded(text), joined}) {
        if (const auto target = targetKeyed(key, kind); target && target->field != nullptr) {
            candidates.push_back(
                {.target = *target, .score = key.find_first_of("._") == std::string::npos ? 66.0 : 110.0});
            return;
        }
    }
}

/// For a column whose heading says nothing.
void addByCells(std::vector<Candidate>& candidates, const CellCensus& census, RecordKind kind) {
    for (const auto& [key, score] : {std::pair("lat_lon", 56.0),
                                     {"windows", 56.0},
                                     {"lat", 55.0},
                                     {"lon", 54.0},
                                     {"type", 53.0},
                                     {"address", 52.0}}) {
        if (const auto target = targetKeyed(key, kind); target && census.speaksFor(*target)) {
            candidates.push_back({.target = *target, .score = score, .isByCells = true});
        }
    }
}

std::vector<Candidate> candidatesOfColumn(const Grid& grid, std::size_t column, RecordKind kind,
                                          Directories& directories) {
    const Heading heading(grid.headings[column]);
    std::vector<Candidate> named;
    addByKey(named, grid.headings[column], kind);
    for (const HeadingRule& rule : headingRulesOf(kind)) {
        if (heading.senses().hasAll(rule.needs)) {
            Target target = targetOfRule(rule, kind);
            refine(target, heading, kind);
            named.push_back({.target = target, .score = scoreOfHeading(rule, target, heading, kind)});
        }
    }
    const CellCensus census(grid.sampleOf(column), heading, directories);
    std::vector<Candidate> likely;
    for (Candidate& candidate : named) {
        if (const auto share =
                candidate.score < leastScore ? std::nullopt : census.shareFitting(candidate.target)) {
            candidate.score += forUnfitCells * (1 - *share);
            if (candidate.score >= (census.isEmpty() ? leastScoreOfEmpty : leastScore)) {
                likely.push_back(candidate);
            }
        }
    }
    if (likely.empty() && !heading.senses().hasAny({Sense::Foreign, Sense::Billing, Sense::Pause, Sense::Cost,
                                                    Sense::Distance, Sense::Depot})) {
        addByCells(likely, census, kind);
    }
    for (Candidate& candidate : likely) {
        candidate.column = column;
        candidate.senses = heading.senses();
    }
    return likely;
}

} // namespace

std::vector<Candidate> candidatesFor(const Grid& grid, RecordKind kind, Directories& directories) {
    std::vector<Candidate> candidates;
    for (std::size_t column = 0; column < grid.headings.size(); ++column) {
        std::ranges::move(candidatesOfColumn(grid, column, kind, directories),
                          std::back_inserter(candidates));
    }
    std::ranges::stable_sort(candidates, std::greater(), &Candidate::score);
    return candidates;
}

} // namespace tourwright::importing
