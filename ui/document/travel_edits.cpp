#include "document/travel_edits.h"

#include "common/format.h"
#include "model/keys.h"
#include "model/travel_sources.h"
#include "travel/matrix_export.h"

#include <algorithm>
#include <ranges>

namespace tourwright::ui {
namespace {

MatrixTravel rearranged(const TravelMatrix& earlier, const std::vector<std::optional<std::size_t>>& rows) {
    TravelMatrix matrix{.size = rows.size()};
    for (const auto& from : rows) {
        for (const auto& to : rows) {
            const std::int32_t unknown = &from == &to ? 0 : TravelMatrix::noRoad;
            matrix.metres.push_back(from && to ? earlier.metres[*from * earlier.size + *to] : unknown);
            matrix.seconds.push_back(from && to ? earlier.seconds[*from * earlier.size + *to] : unknown);
        }
    }
    return {std::make_shared<const TravelMatrix>(std::move(matrix))};
}

template <class... Kinds>
bool hasAnyOf(const Travel& travel) {
    const auto isOne = [](const TravelSource& source) {
        return (std::holds_alternative<Kinds>(source) || ...);
    };
    return isOne(travel.standard) || std::ranges::any_of(travel.profiles | std::views::values, isOne);
}

} // namespace

bool usesRoads(const Travel& travel) {
    return hasAnyOf<OsmTravel, OsrmTravel, ValhallaTravel>(travel);
}

bool usesServer(const Travel& travel) {
    return hasAnyOf<OsrmTravel, ValhallaTravel>(travel);
}

std::string serverOf(const TravelSource& source) {
    if (const auto* osrm = std::get_if<OsrmTravel>(&source)) {
        return osrm->url;
    }
    const auto* valhalla = std::get_if<ValhallaTravel>(&source);
    return valhalla != nullptr ? valhalla->url : std::string();
}

void TravelEdits::setKind(Problem& problem, const std::string& profile, std::size_t kind) {
    TravelSource& source = sourceOf(problem.travel, profile);
    if (source.index() == kind) {
        return;
    }
    if (const TravelSource fresh = travelOfKind(kind); !std::holds_alternative<MatrixTravel>(fresh)) {
        source = fresh;
    } else if (std::holds_alternative<EstimatedTravel>(source) ||
               std::holds_alternative<PlanarTravel>(source)) {
        source = asMatrices({.travel = {source}, .locations = problem.locations}).standard;
    } else {
        source = rearranged({}, std::vector<std::optional<std::size_t>>(problem.locations.size()));
    }
}

void TravelEdits::replaceExtract(Travel& travel, const std::string& missing, const std::string& file) {
    forEachSource(travel, [&](TravelSource& source) {
        if (auto* osm = std::get_if<OsmTravel>(&source); osm != nullptr && osm->file == missing) {
            osm->file = file;
        }
    });
}

void TravelEdits::addProfile(Problem& problem, const std::string& name) {
    if (!problem.travel.profiles.emplace(name, problem.travel.standard).second) {
        refuse(tr("There is a profile “%1” already. Choose another name.").arg(QString::fromStdString(name)));
    }
}

void TravelEdits::removeProfile(Problem& problem, const std::string& name) {
    if (const auto user = std::ranges::find(problem.vehicles, name, &Vehicle::profile);
        user != problem.vehicles.end()) {
        refuse(tr("%1 uses this profile. Give it another first.")
                   .arg(QString::fromStdString(user->name.empty() ? user->id.text() : user->name)));
    }
    problem.travel.profiles.erase(name);
}

void TravelEdits::rearrangeMatrices(Travel& travel,
                                    const std::vector<std::optional<std::size_t>>& earlierRows) {
    forEachSource(travel, [&](TravelSource& source) {
        if (const auto* table = std::get_if<MatrixTravel>(&source)) {
            source = rearranged(*table->matrix, earlierRows);
        }
    });
}

} // namespace tourwright::ui
