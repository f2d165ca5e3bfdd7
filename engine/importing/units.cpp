#include "importing/units.h"

#include "importing/reading/words.h"

#include <array>

namespace tourwright::importing {
namespace {

constexpr std::string_view secondWords = "sec secs second seconds sek sekunde sekunden seconde secondes";
constexpr std::string_view minuteWords = "m mn mins minute minutes minuten";
constexpr std::string_view metreWords = "metre metres meter meters";

constexpr auto allUnits = std::to_array<Unit>({
    {"kg", Dimension::Mass, 1, "kgs kilo kilos kilogram kilograms kilogramm kilogrammes"},
    {"t", Dimension::Mass, 1000, "to ton tons tonne tonnes tonnen"},
    {"g", Dimension::Mass, 0.001, "gr gram grams gramm grammes"},
    {"lb", Dimension::Mass, 0.45359237, "lbs pound pounds"},
    {"m3", Dimension::Volume, 1, "cbm kubikmeter"},
    {"l", Dimension::Volume, 0.001, "dm3 ltr litre litres liter liters"},
    {"hl", Dimension::Volume, 0.1, "hektoliter"},
    {"cm3", Dimension::Volume, 1e-6, "ccm ml"},
    {"ft3", Dimension::Volume, 0.028316846592, "cuft cft ft feet"},
    {"cm", Dimension::Length, 1, ""},
    {"m", Dimension::Length, 100, metreWords},
    {"mm", Dimension::Length, 0.1, ""},
    {"ft", Dimension::Length, 30.48, "feet"},
    {"km", Dimension::Distance, 1, "kms kilometre kilometres kilometer kilometers"},
    {"m", Dimension::Distance, 0.001, metreWords},
    {"mi", Dimension::Distance, 1.609344, "mile miles"},
    {"min", Dimension::Duration, 60, minuteWords},
    {"h", Dimension::Duration, 3600, "hr hrs hour hours std stunde stunden heure heures"},
    {"s", Dimension::Duration, 1, secondWords},
    {"d", Dimension::Duration, 86'400, ""},
    // Reads "10:00" as ten minutes.
    {"mm:ss", Dimension::Duration, 60, ""},
    {"h.mm", Dimension::Clock, 0, ""},
    {"hhmm", Dimension::Clock, 0, ""},
    {"hhmmss", Dimension::Clock, 0, ""},
    {"h", Dimension::Clock, 3600, ""},
    {"min", Dimension::Clock, 60, minuteWords},
    {"s", Dimension::Clock, 1, secondWords},
    {"d", Dimension::Clock, 86'400, ""},
});

} // namespace

std::vector<const Unit*> unitsOf(Dimension dimension) {
    std::vector<const Unit*> units;
    for (const Unit& unit : allUnits) {
        if (unit.dimension == dimension) {
            units.push_back(&unit);
        }
    }
    return units;
}

const Unit* unitSpelled(std::string_view word, Dimension dimension) {
    for (const Unit& unit : allUnits) {
        if (unit.dimension == dimension && (word == unit.key || isAmong(word, unit.spellings))) {
            return &unit;
        }
    }
    return nullptr;
}

Dimension dimensionOfLoad(std::string_view loadName) {
    if (loadName == "weight_kg") {
        return Dimension::Mass;
    }
    return loadName == "volume_m3" ? Dimension::Volume : Dimension::None;
}

} // namespace tourwright::importing
