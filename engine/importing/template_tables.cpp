#include "importing/tables.h"
#include "importing/targets.h"

namespace tourwright::importing {

std::vector<sheets::Table> templateTables(const Voice& voice) {
    using Rows = std::vector<std::vector<sheets::Value>>;
    std::vector<sheets::Table> tables;
    const auto add = [&](RecordKind kind, std::initializer_list<Text> headings, Rows rows = {}) {
        sheets::Table& table =
            tables.emplace_back(sheets::Table{tableName(kind).in(voice), {}, std::move(rows)});
        for (const Text& heading : headings) {
            table.header.push_back(heading.in(voice));
        }
    };
    const std::string depot = Text("Example depot").in(voice);
    add(RecordKind::Order,
        {Text("Order no."), Text("Customer"), Text("Street"), Text("Postcode"), Text("Town"),
         Text("Latitude"), Text("Longitude"), Text("Window from"), Text("Window to"), Text("Service (min)"),
         Text("Weight (kg)"), Text("Pallets"), Text("Notes"), Text("Pickup address")},
        {{"0001", Text("Example bakery").in(voice), "Musterweg 1", "70173", "Stuttgart", 48.7784, 9.18,
          hours(8), hours(12), 10.0, 120.0, 1.0, Text("Ring at the back door").in(voice)},
         {"0002",
          Text("Example florist").in(voice),
          "Probestraße 22",
          "70372",
          "Stuttgart",
          48.8053,
          9.2147,
          {},
          {},
          15.0,
          480.0,
          2.0}});
    add(RecordKind::Vehicle,
        {Text("Vehicle no."), Text("Name"), Text("Depot"), Text("Earliest start"), Text("Latest end"),
         Text("Capacity (kg)"), Text("Capacity (pallets)"), Text("Cost per km"), Text("Cost per hour")},
        {{"V1", Text("Example van").in(voice), depot, hours(7), hours(17), 1200.0, 4.0, 0.4, 30.0}});
    // With no examples: one driver that is left in would make every tour need one.
    add(RecordKind::Driver, {Text("Driver no."), Text("Name"), Text("Available from"),
                             Text("Available until"), Text("Certificates")});
    add(RecordKind::Trailer,
        {Text("Trailer no."), Text("Name"), Text("Capacity (kg)"), Text("Capacity (pallets)")});
    add(RecordKind::Location, {Text("Name"), Text("Address"), Text("Latitude"), Text("Longitude")},
        {{depot, "Beispielallee 5, 70469 Stuttgart", 48.8141, 9.1666}});
    return tables;
}

} // namespace tourwright::importing
