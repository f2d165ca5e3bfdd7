#include "document/travel_edits.h"
#include "model/keys.h"
#include "tables/column_makers.h"

#include <QDate>

namespace tourwright::ui {
namespace {

class SettingsWords {
    Q_DECLARE_TR_FUNCTIONS(SettingsWords)
};

template <class Value>
Access<Value> projectAccess(Value Problem::* member) {
    return {[member](const Problem& problem, int /*row*/) { return problem.*member; },
            [member](Problem& problem, int /*row*/, Value value) { problem.*member = std::move(value); }};
}

void setDate(Problem& problem, int /*row*/, const std::string& typed) {
    const QString text = QString::fromStdString(typed);
    if (!text.isEmpty() && !QDate::fromString(text, u"yyyy-MM-dd").isValid()) {
        refuse(SettingsWords::tr("“%1” is not a date. Type it like %2.")
                   .arg(text, QDate::currentDate().toString(Qt::ISODate)));
    }
    problem.date = typed;
}

template <class Kind>
Access<Kind> travelAccess(const std::string& profile) {
    return {[profile](const Problem& problem, int /*row*/) {
                const Kind* present = std::get_if<Kind>(&sourceOf(problem.travel, profile));
                return present != nullptr ? *present : Kind();
            },
            [profile](Problem& problem, int /*row*/, Kind kind) {
                sourceOf(problem.travel, profile) = std::move(kind);
            }};
}

} // namespace

std::vector<Column> settingsColumns() {
    std::vector<Column> columns{
        plainColumn(Field("name", &Problem::name, "Name"), projectAccess(&Problem::name)),
        plainColumn<std::string>(Field("date", &Problem::date, "Date"),
                                 {projectAccess(&Problem::date).get, setDate})};
    forEachField<Settings>([&]<class Value>(const Field<Settings, Value>& field) {
        const auto access = partAccess(projectAccess(&Problem::settings), field.member);
        if constexpr (Described<Value>) {
            std::ranges::move(partColumns(field.key, access), std::back_inserter(columns));
        } else {
            const bool isFairness = field.key.starts_with("fairness");
            columns.push_back(plainColumn(field, access, isFairness ? "fairness." : "settings."));
        }
    });
    return columns;
}

std::vector<Column> travelColumns(const std::string& profile, std::size_t kind) {
    return std::visit(
        [&]<class Kind>(const Kind& /*defaults*/) -> std::vector<Column> {
            if constexpr (Described<Kind>) {
                return partColumns(profile + '.' + std::string(Keys<TravelSource>::all.at(kind)),
                                   travelAccess<Kind>(profile));
            } else {
                return {};
            }
        },
        travelOfKind(kind));
}

} // namespace tourwright::ui
