#include "importing/guessing/mapping.h"

#include "importing/guessing/candidates.h"
#include "importing/guessing/positions.h"
#include "importing/reading/words.h"

#include <algorithm>

namespace tourwright::importing {
namespace {

/// Of several columns for one field, those that are this much less likely than the first are left out.
constexpr double leewayOfRepeats = 4;

class Mapper {
public:
    Mapper(const Grid& grid, RecordKind kind, const Choices& choices, const Problem& problem,
           Remarks& remarks)
        : grid_(grid),
          kind_(kind),
          choices_(choices),
          problem_(problem),
          remarks_(remarks),
          uses_(grid.headings.size()) {}

    std::vector<ColumnUse> map(Directories& directories) {
        for (std::size_t column = 0; column < uses_.size(); ++column) {
            const auto chosen = choices_.columns.find(column);
            uses_[column] = chosen != choices_.columns.end() ? chosen->second : ColumnUse();
        }
        if (isExported(grid_, kind_)) {
            mapKeys();
        } else {
            candidates_ = candidatesFor(grid_, kind_, directories);
            guess();
        }
        dealWithUnused();
        return std::move(uses_);
    }

private:
    bool isOpen(std::size_t column) const {
        return uses_[column].target.field == nullptr && !choices_.columns.contains(column);
    }

    bool isUsed(auto&& test) const { return std::ranges::any_of(uses_, test, &ColumnUse::target); }

    void mapKeys() {
        for (std::size_t column = 0; column < uses_.size(); ++column) {
            if (isOpen(column)) {
                uses_[column].target = targetKeyed(grid_.headings[column], kind_).value_or(Target());
            }
        }
    }

    void guess() {
        settleAxes();
        dropRiskyDemands();
        if (kind_ == RecordKind::Order) {
            settleSides();
        }
        findHouseNumbers();
        for (Candidate& candidate : candidates_) {
            if (isOpen(candidate.column)) {
                assign(candidate);
            }
        }
        dropLoneParts();
        giveLoadsToProduct();
        checkOrderOfDegrees(uses_, grid_, kind_, choices_, problem_, remarks_);
    }

    /// X and Y are either a plane's, or else longitude and latitude.
    void settleAxes() {
        const auto isAxis = [](const Candidate& each) {
            return each.target.is(Role::X) || each.target.is(Role::Y);
        };
        const auto isOnEarth = [&](const Candidate& each) {
            return each.target.locates() && !isAxis(each) && !each.target.is(Role::Id);
        };
        if (std::holds_alternative<PlanarTravel>(problem_.travel.standard)) {
            std::erase_if(candidates_, [](const Candidate& each) {
                return each.target.is(Content::Degrees) && each.senses.hasAny({Sense::X, Sense::Y});
            });
        } else if (!problem_.locations.empty() || std::ranges::any_of(candidates_, isOnEarth)) {
            std::erase_if(candidates_, isAxis);
        }
    }

    /// Other programs use these words loosely, and taking them at ours would leave nothing to plan.
    void dropRiskyDemands() {
        std::erase_if(candidates_, [this](const Candidate& each) {
            const std::string key = each.target.key();
            return (key == "profile" && problem_.travel.profiles.empty()) ||
                   (key == "vehicle_tags" && folded(grid_.headings[each.column]) == "tags");
        });
    }

    bool hasPlaceFor(Part part) const {
        const auto isSuch = [&](const Target& target) { return target.locates() && target.part == part; };
        return isUsed(isSuch) || std::ranges::any_of(candidates_, [&](const Candidate& each) {
                   const auto best = std::ranges::find(candidates_, each.column, &Candidate::column);
                   return &*best == &each && isOpen(each.column) && isSuch(each.target) &&
                          (!each.target.is(Role::Id) || !each.senses.has(Sense::Customer));
               });
    }

    /// "Delivery" in a heading sets a stop apart only where a row has two.
    void settleSides() {
        const bool hasPickup = hasPlaceFor(Part::Pickup);
        const bool hasOther = hasPlaceFor(Part::Delivery) || hasPlaceFor(Part::Own);
        const bool hasType = isUsed([](const Target& target) { return target.is(Role::Type); }) ||
                             std::ranges::any_of(candidates_, [](const Candidate& each) {
                                 return each.target.is(Role::Type);
                             });
        const bool hasTwo = hasPickup && hasOther;
        const Part main = hasTwo ? Part::Delivery : hasPickup && !hasType ? Part::Pickup : Part::Own;
        std::erase_if(candidates_, [&](const Candidate& each) {
            const bool isOfSide =
                each.target.is(Owner::Stop) || each.target.is(Owner::Place) || each.target.is(Content::Load);
            const Sense missing = hasPickup ? Sense::Delivery : Sense::Pickup;
            return !hasTwo && !hasType && isOfSide && each.senses.has(missing);
        });
        for (Candidate& each : candidates_) {
            Target& target = each.target;
            if ((target.is(Owner::Stop) || target.is(Owner::Place)) &&
                (!hasTwo || target.part == Part::Own)) {
                target.part = target.item > 0 ? target.part : main;
            }
        }
    }

    /// A bare "No." beside the street is that of the house.
    void findHouseNumbers() {
        std::vector<Candidate> found;
        for (const Candidate& street : candidates_) {
            for (const std::size_t column : {street.column - 1, street.column + 1}) {
                if (street.target.is(Role::Street) && column > 0 && column < uses_.size()) {
                    const Heading heading(grid_.headings[column]);
                    if (heading.saysOnly({Sense::Number}) && !heading.has(Sense::Reference)) {
                        Candidate& number = found.emplace_back(street);
                        number.column = column;
                        number.target.field =
                            &*std::ranges::find(fieldsOf(kind_), Role::HouseNumber, &TargetField::role);
                    }
                }
            }
        }
        candidates_.insert(candidates_.begin(), found.begin(), found.end());
    }

    /// A demand limits nothing unless the fleet's capacity has the same name.
    std::string likeliestLoad() const {
        const auto names = kind_ == RecordKind::Order ? fleetLoads(problem_) : orderedLoads(problem_);
        return names.size() == 1 ? names.front() : "pieces";
    }

    void assign(Candidate& candidate) {
        Target& target = candidate.target;
        const bool isNameless = target.is(Content::Load) && target.load.empty();
        target.load = isNameless ? likeliestLoad() : target.load;
        if (isUsed([&](const Target& other) { return other == target; })) {
            const auto first = std::ranges::find(candidates_, target, &Candidate::target);
            const bool isAlike = target.is(Role::Notes) || first->score - candidate.score <= leewayOfRepeats;
            if (!target.field->isRepeatable || !isAlike || candidate.isByCells) {
                return;
            }
        }
        uses_[candidate.column].target = target;
        const std::string column = grid_.nameOf(candidate.column);
        const auto sample = grid_.sampleOf(candidate.column, 1);
        if (candidate.isByCells) {
            remarks_.add(
                Text("To judge by its cells alone, column \"%1\" is \"%2\".", column, target.label()));
        } else if (isNameless && !sample.empty() &&
                   readNumeral(*sample.front()).value_or(Numeral()).unit.empty()) {
            remarks_.add(Text("Column \"%1\" does not say what it measures, and was taken for \"%2\".",
                              column, target.label()));
        } else if (target.field->key == "priority" && !sample.empty()) {
            remarks_.add(Text("In column \"%1\", a higher number was taken to be more important.", column));
        }
    }

    /// Half of a pair of coordinates that only its cells speak for, or a pause with no start.
    void dropLoneParts() {
        const auto has = [&](Role role) {
            return isUsed([=](const Target& target) { return target.is(role); });
        };
        const bool lacksStart = !has(Role::PauseStart);
        for (const Candidate& each : candidates_) {
            Target& target = uses_[each.column].target;
            const bool isLoneDegree =
                each.isByCells && target.is(Content::Degrees) && !(has(Role::Lat) && has(Role::Lon));
            if (!choices_.columns.contains(each.column) &&
                (isLoneDegree ||
                 (lacksStart && (target.is(Role::PauseDuration) || target.is(Role::PauseEnd))))) {
                target = {};
            }
        }
    }

    void giveLoadsToProduct() {
        const auto isProductName = [](const Target& target) {
            return target.is(Owner::Product) && target.is(Role::Name);
        };
        const auto isProductLoad = [](const Target& target) {
            return target.is(Owner::Product) && target.is(Content::Load);
        };
        if (!isUsed(isProductName) || isUsed(isProductLoad)) {
            return;
        }
        for (std::size_t column = 0; column < uses_.size(); ++column) {
            if (Target& target = uses_[column].target;
                target.is(Content::Load) && !choices_.columns.contains(column)) {
                target = *targetKeyed("product." + target.key(), kind_);
            }
        }
    }

    void dealWithUnused() {
        std::string names;
        for (std::size_t column = 0; column < uses_.size(); ++column) {
            if (!isOpen(column) || grid_.sampleOf(column, 1).empty()) {
                continue;
            }
            if (choices_.keepsUnusedAsNotes) {
                uses_[column].target = *targetKeyed("notes", kind_);
            } else {
                appendPart(names, ", ", grid_.nameOf(column));
            }
        }
        if (!names.empty()) {
            remarks_.add(Text("These columns are not used, but can be kept as notes: %1.", names));
        }
    }

    const Grid& grid_;
    RecordKind kind_;
    const Choices& choices_;
    const Problem& problem_;
    Remarks& remarks_;
    std::vector<ColumnUse> uses_;
    std::vector<Candidate> candidates_;
};

} // namespace

bool isExported(const Grid& grid, RecordKind kind) {
    const auto has = [&](std::string_view key) { return std::ranges::count(grid.headings, key) > 0; };
    if (kind == RecordKind::Location) {
        bool hasAll = true;
        forEachField<Location>([&](const FieldInfo& field) { hasAll &= has(field.key); });
        return hasAll;
    }
    return has("id") && std::ranges::all_of(fieldsOf(kind), [&](const TargetField& field) {
               return !field.slot || field.owner != Owner::Record || field.content == Content::Load ||
                      has(field.key);
           });
}

std::vector<ColumnUse> mapColumns(const Grid& grid, RecordKind kind, const Choices& choices,
                                  const Problem& problem, Directories& directories, Remarks& remarks) {
    return Mapper(grid, kind, choices, problem, remarks).map(directories);
}

} // namespace tourwright::importing
