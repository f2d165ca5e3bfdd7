#include "tables/column_makers.h"

#include <set>

namespace tourwright::ui {
namespace {

class Guidance {
    Q_DECLARE_TR_FUNCTIONS(Guidance)
};

QStringList sortedWords(const std::set<std::string>& words) {
    QStringList list;
    for (const std::string& word : words) {
        list << QString::fromStdString(word);
    }
    return list;
}

/// What orders ask for together with what the fleet has, so that both sides get the same spelling.
template <class Holder>
QStringList wordsInUse(const Problem& problem, std::vector<std::string> Holder::* held,
                       std::vector<std::string> Order::* wanted) {
    std::set<std::string> words;
    for (const Holder& holder : listOf<Holder>(problem)) {
        words.insert((holder.*held).begin(), (holder.*held).end());
    }
    for (const Order& order : problem.orders) {
        words.insert((order.*wanted).begin(), (order.*wanted).end());
    }
    return sortedWords(words);
}

QStringList tagsInUse(const Records& records) {
    return wordsInUse(records.problem(), &Vehicle::tags, &Order::vehicleTags);
}

QStringList certificatesInUse(const Records& records) {
    return wordsInUse(records.problem(), &Driver::certificates, &Order::certificates);
}

QStringList unitsInUse(const Records& records) {
    QStringList units{Format::loadUnit("weight_kg"), Format::loadUnit("volume_m3"),
                      Format::loadUnit("pieces")};
    const auto note = [&](const Load& load) {
        for (const auto& [name, quantity] : load) {
            units << Format::loadUnit(name);
        }
    };
    std::ranges::for_each(records.problem().vehicles, note, &Vehicle::capacity);
    std::ranges::for_each(records.problem().trailers, note, &Trailer::capacity);
    std::ranges::for_each(records.problem().orders, note, &totalLoad);
    units.removeDuplicates();
    return units;
}

QStringList profilesInUse(const Records& records) {
    QStringList names{QString()};
    for (const auto& [name, source] : records.problem().travel.profiles) {
        names << QString::fromStdString(name);
    }
    return names;
}

QStringList rulesOnOffer(const Records& records) {
    return {QString(), CellText({}, records).spell(DrivingRules::Eu)};
}

QStringList roundingsOnOffer(const Records& records) {
    const CellText text({}, records);
    return {text.spell(Rounding::Nearest), text.spell(Rounding::Down)};
}

QStringList referencesTo(RecordKind kind, const Records& records) {
    QStringList names;
    const CellText text({}, records);
    for (const Records::Entry& entry : records.entries(kind)) {
        names << text.spellReference(kind, entry.id);
    }
    return names;
}

QString meaningOfEmpty(const Column& column, const FieldInfo& field) {
    const std::map<std::string_view, QString> meanings{
        {"starts", Guidance::tr("At its first stop")},
        {"ends", Guidance::tr("As the start")},
        {"reload_at", Guidance::tr("Nowhere")},
        {"depots", Guidance::tr("Any")},
        {"vehicles", Guidance::tr("Any")},
        {"driver", Guidance::tr("Any")},
        {"windows", Guidance::tr("Any time")},
        {"profile", Guidance::tr("Standard")},
        {"rules", Guidance::tr("None")},
        {"date", Guidance::tr("Year-month-day")},
        {"latest_end", Guidance::tr("No limit")},
        {"max_driving", Guidance::tr("As the rules say")},
        {"max_lateness",
         column.key.starts_with("settings") ? Guidance::tr("No limit") : Guidance::tr("As in the settings")}};
    if (const auto found = meanings.find(field.key); found != meanings.end()) {
        return found->second;
    }
    if (column.key.starts_with("max_")) {
        return Guidance::tr("No limit");
    }
    return column.input == Input::Duration ? Format::duration({}) : CellText(field, Records()).unit();
}

} // namespace

void addGuidance(Column& column, const FieldInfo& field, std::optional<RecordKind> refersTo) {
    static const std::map<std::string_view, QStringList (*)(const Records&)> offers{
        {"tags", tagsInUse},     {"vehicle_tags", tagsInUse},   {"certificates", certificatesInUse},
        {"load", unitsInUse},    {"capacity", unitsInUse},      {"profile", profilesInUse},
        {"rules", rulesOnOffer}, {"rounding", roundingsOnOffer}};
    if (refersTo) {
        column.choices = std::bind_front(referencesTo, *refersTo);
    } else if (const auto offer = offers.find(field.key); offer != offers.end()) {
        column.choices = offer->second;
        column.input = column.input == Input::Words ? Input::Choice : column.input;
    }
    column.whenEmpty = meaningOfEmpty(column, field);
}

} // namespace tourwright::ui
