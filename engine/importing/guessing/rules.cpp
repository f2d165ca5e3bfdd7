#include "importing/guessing/rules.h"

namespace tourwright::importing {
namespace {

using HeadingRules = std::vector<HeadingRule>;

void addRules(HeadingRules& rules, std::initializer_list<HeadingRule> more) {
    rules.insert(rules.end(), more);
}

void addWhereaboutsRules(HeadingRules& rules) {
    using enum Sense;
    addRules(rules, {{"address", {Address}, 85, {Street, Name, Postcode}},
                     {"street", {Street}, 85, {Address, Name, House, Number}},
                     {"house_number", {House}, 80, {Number}},
                     {"house_number", {Street, Number}, 75},
                     {"postcode", {Postcode}, 90, {Number, Address}},
                     {"city", {City}, 85, {Name, Address, Postcode}},
                     {"region", {Region}, 70, {Number, Address}},
                     {"country", {Country}, 80, {Number, Name, Address}},
                     {"lat", {Lat}, 90, {Position, Address, Y}},
                     {"lon", {Lon}, 90, {Position, Address, X}},
                     {"lat", {Width}, 65, {Position}},
                     {"lon", {Length}, 65, {Position}},
                     {"lat", {Y}, 70, {Position}},
                     {"lon", {X}, 70, {Position}},
                     {"x", {X}, 60, {Position}},
                     {"y", {Y}, 60, {Position}},
                     {"lat_lon", {Lat, Lon}, 90, {Position}},
                     {"lat_lon", {Position}, 80},
                     {"lat_lon", {Place}, 80}});
}

void addLoadRules(HeadingRules& rules, const std::string& field, const Senses& allows) {
    using enum Sense;
    const Senses counted = allows | Senses{Quantity, Demand, Counting, Total};
    addRules(rules, {{field + ".weight_kg", {Weight}, 90, allows | Senses{Quantity, Demand, Total, Pieces}},
                     {field + ".volume_m3", {Volume}, 90, counted},
                     {field + ".pallets", {Pallets}, 90, counted},
                     {field + ".pieces", {Pieces}, 88, counted},
                     {field + ".crates", {Crates}, 88, counted},
                     {field + ".roll_cages", {Cages}, 88, counted},
                     {field + ".loading_metres", {LoadingMetres}, 90, counted},
                     {field + '.', {Demand}, 84, counted}});
}

void addFleetRules(HeadingRules& rules, Sense noun) {
    using enum Sense;
    addRules(rules, {{"id", {noun, Number}, 90},
                     {"name", {noun}, 60},
                     {"name", {Description}, 55},
                     {"cost.per_tour", {Cost, Fixed}, 85, {Tour, Foreign}},
                     {"cost.per_tour", {Cost, Tour}, 85},
                     {"cost.per_km", {Cost, Distance}, 85},
                     {"cost.per_hour", {Cost, Hour}, 85, {Time}},
                     {"cost.per_stop", {Cost, Stop}, 85}});
    if (noun == Driver) {
        return;
    }
    addLoadRules(rules, "capacity", {Capacity, Most, Loading});
    addRules(rules, {{"id", {Plate}, 85, {Number}},
                     {"name", {Plate}, 62, {Number}},
                     {"count", {Quantity}, 70, {Ready}},

                     {"capacity.", {Capacity}, 88, {Most, Loading, Demand, Total}},
                     {"hazmat", {Hazard}, 80, {Allowed, Product, Certificates}},
                     {"size.weight_kg", {Gross, Weight}, 90, {Most, Allowed, Demand}},
                     {"size.height_cm", {Height}, 80, {Gross}},
                     {"size.width_cm", {Width}, 80, {Gross}},
                     {"size.length_cm", {Length}, 80, {Gross}}});
}

void addShiftRules(HeadingRules& rules, const std::string& both, const std::string& from,
                   const std::string& to) {
    using enum Sense;
    const Senses around{Time, Window, Shift, Ready, Service, Tour};
    addRules(rules, {{both, {Shift}, 75, around},
                     {both, {Ready}, 70, around},
                     {both, {Time}, 65, around},
                     {both, {Window}, 65, around},
                     {both, {From, To}, 70, around},
                     {from, {From}, 75, around},
                     {from, {From, Time}, 80, around},
                     {from, {From, Window}, 80, around},
                     {to, {To}, 75, around},
                     {to, {To, Time}, 80, around},
                     {"pauses", {Pause}, 75, {Time, Window}},
                     {"pause_start", {Pause, From}, 85, {Time, Window}},
                     {"pause_start", {Pause}, 60, {Time}},
                     {"pause_end", {Pause, To}, 85, {Time, Window}},
                     {"pause_duration", {Pause, Duration}, 85, {Time}},
                     {"pause_duration", {Pause}, 65, {Time, Length}},
                     {"off_duty", {OffDuty}, 80}});
}

void addStopRules(HeadingRules& rules) {
    using enum Sense;
    const Senses around{Time, Window, Service, Open};
    addRules(rules, {{"location", {Place}, 70, {Number}},
                     {"location", {Customer, Number}, 75},
                     {"location", {Place, Number}, 80},
                     {"location", {Address, Number}, 80},
                     {"location", {Pickup}, 55},
                     {"location", {Delivery}, 55},
                     {"location", {From}, 55},
                     {"location", {To}, 55},
                     {"location_name", {Customer}, 64, {Name}},
                     {"location_name", {Name}, 60},
                     {"windows", {Window}, 85, around},
                     {"windows", {Time}, 65, {Open, Shift}},
                     {"windows", {From, To}, 75, around},
                     {"opens", {From}, 75, around},
                     {"opens", {From, Time}, 80, around},
                     {"opens", {From, Window}, 80, around},
                     {"closes", {To}, 75, around},
                     {"closes", {To, Time}, 80, around},
                     {"closes", {To, Window}, 80, around},
                     {"service", {Service}, 84, {Time, Duration}},
                     {"service", {Duration}, 82, {Time}},
                     {"service", {Stop, Time}, 64},
                     {"service", {Place, Time}, 64},
                     {"service", {Loading, Time}, 64},
                     {"service", {Unloading, Time}, 66},
                     {"service", {Unloading}, 55},
                     {"setup", {Setup}, 84, {Time, Duration}},
                     {"max_lateness", {Lateness}, 70, {Most, Allowed}}});
}

void addOrderRules(HeadingRules& rules) {
    using enum Sense;
    const Senses sides{Pickup, Delivery, Loading, Unloading};
    addWhereaboutsRules(rules);
    addStopRules(rules);
    addLoadRules(rules, "load", sides | Senses{Gross, Product, Stop, Customer});
    addRules(rules, {{"id", {Order, Number}, 90, {Customer, Delivery, Notes}},
                     {"id", {Order}, 80, {Delivery, Notes}},
                     {"id", {Shipment}, 72, {Number}},
                     {"id", {Delivery, Number}, 72, {Notes}},
                     {"id", {Delivery}, 58},
                     {"id", {Stop, Number}, 64},
                     {"id", {Billing, Number}, 55},
                     {"name", {Customer}, 72, {Name, Delivery}},
                     {"name", {Name}, 72, {Delivery, Stop, Place, To}},
                     {"load.pieces", {Quantity}, 84, sides | Senses{Total, Product}},
                     {"load.pieces", {Demand}, 60, {Quantity}},
                     {"load_unit", {Unit}, 70, {Quantity, Weight}},
                     {"type", {Type}, 75, {Stop, Place, Service, Address}},
                     {"type", {Pickup, Delivery}, 75, {Type}},
                     {"is_depot", {Depot}, 80},
                     {"pair", {Pair}, 80, {Number}},
                     {"priority", {Priority}, 80},
                     {"product.name", {Product}, 70, {Name, Description}},
                     {"product.hazardous", {Hazard}, 88, {Product}},
                     {"depots", {Depot}, 75, {Number, Name, From, Allowed}},
                     {"ready_at", {Ready, Depot}, 75, {Time, From}},
                     {"ready_at", {Ready}, 70, {Time, From, Product}},
                     {"vehicles", {Vehicle}, 70, {Allowed, Number}},
                     {"vehicle_tags", {Skills}, 75, {Vehicle}},
                     {"vehicle_tags", {Vehicle, Type}, 70},
                     {"max_size.height_cm", {Most, Height}, 75, {Vehicle}},
                     {"max_size.length_cm", {Most, Length}, 75, {Vehicle}},
                     {"max_size.weight_kg", {Most, Weight}, 90, {Vehicle, Gross}},
                     {"lorry_only", {Not, Trailer}, 75},
                     {"driver", {Driver}, 70, {Name, Number}},
                     {"certificates", {Certificates}, 70, {Driver}},
                     {"co_driver", {Second}, 75, {Driver}},
                     {"same_tour_as", {Same}, 70, {Tour, Vehicle}}});
}

void addVehicleRules(HeadingRules& rules) {
    using enum Sense;
    addFleetRules(rules, Vehicle);
    addShiftRules(rules, "hours", "earliest_start", "latest_end");
    addWhereaboutsRules(rules);
    const Senses placed{Place, Depot, Number, Name};
    addRules(rules, {{"starts", {Depot}, 80, placed | Senses{From}},
                     {"starts", {Place}, 78, placed | Senses{From}},
                     {"starts", {From}, 60},
                     {"ends", {To, Depot}, 80, placed},
                     {"ends", {To, Place}, 80, placed},
                     {"ends", {To}, 60},
                     {"start_window", {From, Window}, 72},
                     {"max_duration", {Most, Time}, 84, {Shift, Tour, Duration, Driving}},
                     {"max_duration", {Duration}, 75, {Most, Shift, Tour}},
                     {"max_duration", {Most, Tour}, 60},
                     {"max_km", {Most, Distance}, 84, {Tour}},
                     {"max_km", {Distance}, 55, {Tour}},
                     {"max_stops", {Most, Stop}, 84, {Quantity, Counting, Tour}},
                     {"max_stops", {Most, Order}, 80, {Quantity, Counting, Tour}},
                     {"load_time", {Loading, Time}, 80, {Duration, Depot}},
                     {"load_time", {Loading, Duration}, 80, {Depot}},
                     {"reload_at", {Reload}, 70, placed},
                     {"max_reloads", {Most, Reload}, 80},
                     {"trailers", {Trailer}, 75, {Number, Allowed}},
                     {"tags", {Skills}, 75},
                     {"tags", {Type}, 75}});
}

void addDriverRules(HeadingRules& rules) {
    using enum Sense;
    addFleetRules(rules, Driver);
    addShiftRules(rules, "available", "available_from", "available_to");
    addRules(rules, {{"certificates", {Certificates}, 80, {Type, Driving}},
                     {"certificates", {Skills}, 80},
                     {"vehicles", {Vehicle}, 75, {Number, Allowed}},
                     {"vehicles", {Plate}, 70, {Number, Vehicle}},
                     {"rules", {Rules}, 75, {Driving, Time}},
                     {"max_driving", {Driving}, 70, {Most, Time, Duration}}});
}

HeadingRules makeRules(RecordKind kind) {
    using enum Sense;
    HeadingRules rules{{"id", {Number}, 66},
                       {"id", {Reference}, 78, {Number}},
                       {"name", {Name}, 72, {GivenName}},
                       {"notes", {Notes}, 75, {Delivery, Pickup, Customer, Driver, Address, Stop}},
                       {"notes", {Description}, 52}};
    switch (kind) {
    case RecordKind::Order: addOrderRules(rules); break;
    case RecordKind::Vehicle: addVehicleRules(rules); break;
    case RecordKind::Driver: addDriverRules(rules); break;
    case RecordKind::Trailer: addFleetRules(rules, Trailer); break;
    case RecordKind::Location:
        addWhereaboutsRules(rules);
        addRules(rules, {{"name", {Customer}, 68}, {"name", {Place}, 62}, {"name", {Depot}, 62}});
        break;
    }
    return rules;
}

} // namespace

const std::vector<HeadingRule>& headingRulesOf(RecordKind kind) {
    return withRecordType(kind, []<class Record>() -> const HeadingRules& {
        static const HeadingRules rules = makeRules(kindOf<Record>);
        return rules;
    });
}

Senses nounsOf(RecordKind kind) {
    switch (kind) {
    case RecordKind::Order: return {Sense::Order, Sense::Shipment};
    case RecordKind::Vehicle: return {Sense::Vehicle};
    case RecordKind::Driver: return {Sense::Driver};
    case RecordKind::Trailer: return {Sense::Trailer};
    case RecordKind::Location: break;
    }
    return {Sense::Place, Sense::Depot, Sense::Customer};
}

} // namespace tourwright::importing
