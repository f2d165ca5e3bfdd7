#include "exporting/writers.h"

#include <cmath>
#include <set>

namespace tourwright {
namespace {

using sheets::Value;

template <class Row>
struct TableColumn {
    /// A field, so that English has a key and the window's languages have a label.
    Text heading;
    std::function<Value(const Row&)> value;
};

template <class Row>
sheets::Table tableOf(const Text& name, const std::vector<TableColumn<Row>>& columns,
                      const std::vector<Row>& rows, const Translation& translate) {
    sheets::Table table{translate(name)};
    for (const TableColumn<Row>& column : columns) {
        table.header.push_back(translate(column.heading));
    }
    for (const Row& row : rows) {
        std::vector<Value>& cells = table.rows.emplace_back();
        for (const TableColumn<Row>& column : columns) {
            cells.push_back(column.value(row));
        }
    }
    return table;
}

/// A stop, a pause or an unassigned order. What it lacks is null.
struct StopRow {
    Text kind;
    const Itinerary* tour = nullptr;
    const DispatchStop* visit = nullptr;
    const Pause* pause = nullptr;
    const Order* order = nullptr;
    const StopOption* option = nullptr;
    const Location* place = nullptr;
    Text remark;
};

/// Empty in the rows that lack the part.
template <class Part>
std::function<Value(const StopRow&)> from(const Part* StopRow::* part,
                                          std::type_identity_t<std::function<Value(const Part&)>> value) {
    return [part, value = std::move(value)](const StopRow& row) {
        return row.*part != nullptr ? value(*(row.*part)) : Value();
    };
}

Value numberOrNone(std::optional<double> number) {
    return number ? Value(*number) : Value();
}

Value quantityIn(const Load& load, const std::string& name) {
    return load.contains(name) ? Value(inUnits(load.at(name))) : Value();
}

std::string windowsText(const StopOption& option) {
    std::string text;
    for (const TimeWindow& window : option.windows) {
        text.append(text.empty() ? "" : ", ").append(clockText(window.open)).append("-");
        text.append(window.close ? clockText(*window.close) : "");
    }
    return text;
}

std::string productsText(const Order& order) {
    std::string text;
    for (const Product& product : order.products) {
        text.append(text.empty() || product.name.empty() ? "" : ", ").append(product.name);
    }
    return text;
}

std::string driverIds(const Itinerary& itinerary) {
    std::string text;
    for (const DriverId& driver : itinerary.tour.drivers) {
        text.append(text.empty() ? "" : ", ").append(driver.text());
    }
    return text;
}

std::string trailerId(const Itinerary& itinerary) {
    return itinerary.tour.trailer.value_or(TrailerId()).text();
}

Text brokenAt(const Dispatch& dispatch, const Itinerary& tour, const DispatchStop& visit) {
    Text all;
    for (const Violation& violation : dispatch.evaluation().violations) {
        if (violation.tour == tour.vehicle.id && violation.stop == &visit - tour.visits.data()) {
            all = all.empty() ? violation.message : Text("%1; %2", all, violation.message);
        }
    }
    return all;
}

std::vector<StopRow> stopRows(const Dispatch& dispatch) {
    std::vector<StopRow> rows;
    for (const Itinerary& tour : dispatch.itineraries()) {
        for (const DispatchStop& visit : tour.visits) {
            const auto addPauses = [&](bool inMidWork) {
                for (const Pause& pause : visit.pauses) {
                    if ((pause.start >= visit.times().start) == inMidWork) {
                        rows.push_back({pause.kind == PauseKind::Legal
                                            ? Text::field("legal_break", "Statutory break")
                                            : Text::field("pause", "Pause"),
                                        &tour, nullptr, &pause});
                    }
                }
            };
            addPauses(false);
            rows.push_back({nameOf(visit.stop.kind), &tour, &visit, nullptr, visit.order, visit.option,
                            visit.place, brokenAt(dispatch, tour, visit)});
            addPauses(true);
        }
    }
    for (const LeftOver& left : dispatch.leftOvers()) {
        rows.push_back({.kind = Text::field("unassigned", "Unassigned"),
                        .order = &left.order,
                        .option = &left.option,
                        .place = &left.place,
                        .remark = left.entry.detail});
    }
    return rows;
}

std::vector<TableColumn<StopRow>> stopColumns(const Translation& translate) {
    const auto timeOf = [](Seconds StopTimes::* ofStop, Seconds Pause::* ofPause) {
        return [=](const StopRow& row) {
            return row.visit != nullptr   ? Value(row.visit->times().*ofStop)
                   : row.pause != nullptr ? Value(row.pause->*ofPause)
                                          : Value();
        };
    };
    constexpr auto tour = &StopRow::tour;
    constexpr auto visit = &StopRow::visit;
    constexpr auto order = &StopRow::order;
    constexpr auto place = &StopRow::place;
    return {
        {Text::field("vehicle", "Vehicle"), from(tour, [](auto& it) { return it.vehicle.id.text(); })},
        {Text::field("vehicle_name", "Vehicle name"), from(tour, [](auto& it) { return it.vehicle.name; })},
        {Text::field("trailer", "Trailer"), from(tour, trailerId)},
        {Text::field("drivers", "Drivers"), from(tour, driverIds)},
        {Text::field("trip", "Trip"), from(visit, [](auto& it) { return static_cast<double>(it.trip); })},
        {Text::field("stop", "Stop no."),
         from(visit,
              [](auto& it) { return it.number > 0 ? Value(static_cast<double>(it.number)) : Value(); })},
        {Text::field("kind", "Kind"), [&](const StopRow& row) { return translate(row.kind); }},
        {Text::field("order", "Order"), from(order, [](auto& it) { return it.id.text(); })},
        {Text::field("order_name", "Order name"), from(order, [](auto& it) { return it.name; })},
        {Text::field("location", "Location"), from(place, [](auto& it) { return it.id.text(); })},
        {Text::field("location_name", "Location name"), from(place, [](auto& it) { return it.name; })},
        {Text::field("address", "Address"), from(place, [](auto& it) { return it.address; })},
        {Text::field("lat", "Latitude"), from(place, [](auto& it) { return numberOrNone(it.lat); })},
        {Text::field("lon", "Longitude"), from(place, [](auto& it) { return numberOrNone(it.lon); })},
        {Text::field("arrival", "Arrival"), from(visit, [](auto& it) { return it.times().arrival; })},
        {Text::field("start", "Start"), timeOf(&StopTimes::start, &Pause::start)},
        {Text::field("finish", "Finish"), timeOf(&StopTimes::finish, &Pause::finish)},
        {Text::field("windows", "Windows"), from(&StopRow::option, windowsText)},
        {Text::field("early", "Early by"), from(visit, [](auto& it) { return it.figures.early; })},
        {Text::field("late", "Late by"), from(visit, [](auto& it) { return it.figures.late; })},
        {Text::field("km", "Distance (km)"),
         from(visit, [](auto& it) { return inUnits(it.figures.distance); })},
        {Text::field("driving", "Driving time"), from(visit, [](auto& it) { return it.figures.driving; })},
        {Text::field("products", "Products"), from(order, productsText)},
        {Text::field("hazardous", "Hazardous"),
         from(order, [&](auto& it) { return isHazardous(it) ? translate(Text("yes")) : ""; })},
        {Text::field("notes", "Notes"), [](const StopRow& row) { return notesOf(row.order, row.place); }},
        {Text::field("remark", "Remark"), [&](const StopRow& row) { return translate(row.remark); }},
    };
}

} // namespace

sheets::Table stopTable(const Dispatch& dispatch, const Translation& translate) {
    std::set<std::string> loadNames;
    for (const Order& order : dispatch.problem().orders) {
        for (const auto& [name, quantity] : totalLoad(order)) {
            loadNames.insert(name);
        }
    }
    std::vector<TableColumn<StopRow>> columns = stopColumns(translate);
    for (const std::string& name : loadNames) {
        columns.push_back(
            {Text("%1 %2", Text::field("load", "Load"), name),
             from(&StopRow::order, [&name](auto& it) { return quantityIn(totalLoad(it), name); })});
        columns.push_back(
            {Text("%1 %2", Text::field("aboard", "Aboard"), name),
             from(&StopRow::visit, [&name](auto& it) { return quantityIn(it.figures.aboard, name); })});
    }
    return tableOf(Text("Stops"), columns, stopRows(dispatch), translate);
}

sheets::Table tourTable(const Dispatch& dispatch, const Translation& translate) {
    using Row = const Itinerary&;
    const auto percent = [](Row it) {
        return it.figures.fill ? Value(std::round(*it.figures.fill * 100)) : Value();
    };
    const std::vector<TableColumn<Itinerary>> columns{
        {Text::field("vehicle", "Vehicle"), [](Row it) { return it.vehicle.id.text(); }},
        {Text::field("vehicle_name", "Vehicle name"), [](Row it) { return it.vehicle.name; }},
        {Text::field("trailer", "Trailer"), trailerId},
        {Text::field("drivers", "Drivers"), driverIds},
        {Text::field("driver_names", "Driver names"), &Itinerary::crewNames},
        {Text::field("start", "Start"), &Itinerary::start},
        {Text::field("end", "End"), &Itinerary::end},
        {Text::field("trips", "Trips"), [](Row it) { return static_cast<double>(it.visits.back().trip); }},
        {Text::field("stops", "Stops"), [](Row it) { return static_cast<double>(it.orderStopCount()); }},
        {Text::field("km", "Distance (km)"), [](Row it) { return inUnits(it.figures.distance); }},
        {Text::field("driving", "Driving time"), [](Row it) { return it.figures.driving; }},
        {Text::field("missed", "Windows missed by"), [](Row it) { return it.figures.score.missed; }},
        {Text::field("peak_load_percent", "Peak load (%)"), percent},
        {Text::field("cost", "Cost"),
         [](Row it) { return std::round(it.figures.score.cost * thousand) / thousand; }},
    };
    return tableOf(Text("Tours"), columns, dispatch.itineraries(), translate);
}

} // namespace tourwright
