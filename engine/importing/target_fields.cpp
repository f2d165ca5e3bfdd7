#include "importing/slots.h"
#include "importing/targets.h"

namespace tourwright::importing {
namespace {

using Fields = std::vector<TargetField>;

template <class Value, class... Others>
constexpr bool isOneOf = (std::is_same_v<Value, Others> || ...);

template <class Value>
constexpr std::optional<RecordKind> referredKind = std::nullopt;
template <class Record>
constexpr std::optional<RecordKind> referredKind<Id<Record>> = kindOf<Record>;
template <class Item>
constexpr std::optional<RecordKind> referredKind<std::vector<Item>> = referredKind<Item>;
template <class Item>
constexpr std::optional<RecordKind> referredKind<std::optional<Item>> = referredKind<Item>;

Content contentMeasuredIn(Measure measure) {
    switch (measure) {
    case Measure::ClockTime: return Content::Clock;
    case Measure::Duration: return Content::Duration;
    case Measure::Kilometres: return Content::Distance;
    case Measure::Centimetres: return Content::Length;
    case Measure::Kilograms: return Content::Mass;
    case Measure::Degrees: return Content::Degrees;
    case Measure::Currency: return Content::Money;
    case Measure::Plain: break;
    }
    return Content::Number;
}

template <class Value>
Content contentOfType(Measure measure) {
    return referredKind<Value>                                   ? Content::References
           : isOneOf<Value, std::string>                         ? Content::Words
           : isOneOf<Value, std::vector<std::string>>            ? Content::List
           : isOneOf<Value, bool>                                ? Content::Flag
           : isOneOf<Value, std::optional<DrivingRules>>         ? Content::Rules
           : isOneOf<Value, int, std::optional<int>>             ? Content::Whole
           : isOneOf<Value, Load>                                ? Content::Load
           : isOneOf<Value, TimeWindow, std::vector<TimeWindow>> ? Content::Windows
           : isOneOf<Value, std::vector<PauseRule>>              ? Content::Pauses
                                                                 : contentMeasuredIn(measure);
}

void addFields(Fields& fields, Owner owner, std::initializer_list<TargetField> more) {
    for (const TargetField& field : more) {
        fields.emplace_back(field).owner = owner;
    }
}

template <class Record>
void addSlots(Fields& fields, Owner owner) {
    Record record;
    std::size_t count = 0;
    forEachSlot(record, [&](FieldSlot slot, const FieldInfo& info, const FieldInfo* outer) {
        TargetField field{std::string(info.key), Text(info.label)};
        if (outer != nullptr) {
            field.key.insert(0, std::string(outer->key) + '.');
            field.label = owner == Owner::Record && std::is_same_v<Record, Order>
                              ? Text("%1: %2", Text(outer->label), field.label)
                              : field.label;
        }
        std::visit(
            [&]<class Value>(Value* /*value*/) {
                field.content = contentOfType<Value>(info.measure);
                field.refersTo = referredKind<Value>;
                field.isRepeatable =
                    isOneOf<Value, std::vector<TimeWindow>, std::vector<PauseRule>, std::vector<std::string>>;
            },
            slot);
        field.role = field.key == "notes" ? Role::Notes : field.key == "name" ? Role::Name : Role::Slot;
        // A driver's name may come in two parts.
        field.isRepeatable |=
            field.role == Role::Notes || (field.role == Role::Name && isOneOf<Record, Driver>);
        field.range = info.range;
        field.owner = owner;
        field.slot = count++;
        fields.push_back(std::move(field));
    });
}

void addWhereabouts(Fields& fields) {
    addFields(fields, Owner::Place,
              {{"address", Text("Address"), Content::Words, Role::Address, true},
               {"street", Text("Street"), Content::Words, Role::Street, true},
               {"house_number", Text("House number"), Content::Words, Role::HouseNumber},
               {"postcode", Text("Postcode"), Content::Words, Role::Postcode},
               {"city", Text("Town"), Content::Words, Role::City},
               {"region", Text("State or county"), Content::Words, Role::Region},
               {"country", Text("Country"), Content::Words, Role::Country},
               {"lat", Text("Latitude"), Content::Degrees, Role::Lat, false, {-90, 90}},
               {"lon", Text("Longitude"), Content::Degrees, Role::Lon, false, {-180, 180}},
               {"lat_lon", Text("Latitude, longitude"), Content::Position, Role::LatLon},
               {"lon_lat", Text("Longitude, latitude"), Content::Position, Role::LonLat},
               {"x", Text("X"), Content::Number, Role::X, false, {-1e9, 1e9}},
               {"y", Text("Y"), Content::Number, Role::Y, false, {-1e9, 1e9}}});
}

void addPauseParts(Fields& fields) {
    addFields(fields, Owner::Record,
              {{"pause_start", Text("Start of a pause"), Content::Clock, Role::PauseStart, true},
               {"pause_end", Text("End of a pause"), Content::Clock, Role::PauseEnd, true},
               {"pause_duration", Text("Length of a pause"), Content::Duration, Role::PauseDuration, true}});
}

void addOrderParts(Fields& fields) {
    addFields(fields, Owner::Record,
              {{"load_unit", Text("Unit of the load"), Content::Words, Role::LoadUnit},
               {"type", Text("Pickup, delivery or depot"), Content::StopType, Role::Type},
               {"is_depot", Text("Is a depot"), Content::Flag, Role::IsDepot},
               {"pair", Text("Pairs pickup and delivery"), Content::Words, Role::Pair}});
    addFields(fields, Owner::Place,
              {{"location", Text("Location"), Content::Words, Role::Id},
               {"location_name", Text("Name of the location"), Content::Words, Role::Name},
               {"location_notes", Text("Notes on the location"), Content::Words, Role::Notes, true}});
    addWhereabouts(fields);
    addFields(fields, Owner::Stop,
              {{"opens", Text("Window opens"), Content::Clock, Role::Opens, true},
               {"closes", Text("Window closes"), Content::Clock, Role::Closes, true}});
    addSlots<StopOption>(fields, Owner::Stop);
    addSlots<Product>(fields, Owner::Product);
}

template <class Record>
Fields makeFields() {
    Fields fields{{"id", Text("ID"), Content::Words, Role::Id}};
    if constexpr (std::is_same_v<Record, Location>) {
        fields.front().owner = Owner::Place;
        addFields(fields, Owner::Place,
                  {{"name", Text("Name"), Content::Words, Role::Name},
                   {"notes", Text("Notes"), Content::Words, Role::Notes, true}});
        addWhereabouts(fields);
    } else {
        addSlots<Record>(fields, Owner::Record);
    }
    if constexpr (isOneOf<Record, Vehicle, Trailer>) {
        fields.push_back(
            {"count", Text("Number of alike ones"), Content::Whole, Role::Count, false, {1, 1000}});
    }
    if constexpr (std::is_same_v<Record, Order>) {
        addOrderParts(fields);
    } else if constexpr (std::is_same_v<Record, Vehicle>) {
        addFields(fields, Owner::Record,
                  {{"hours", Text("Working hours"), Content::Windows, Role::Hours},
                   {"earliest_start", Text("Earliest start"), Content::Clock, Role::Opens},
                   {"latest_start", Text("Latest start"), Content::Clock, Role::Closes}});
        addPauseParts(fields);
        addWhereabouts(fields);
    } else if constexpr (std::is_same_v<Record, Driver>) {
        addFields(fields, Owner::Record,
                  {{"available_from", Text("Available from"), Content::Clock, Role::Opens},
                   {"available_to", Text("Available until"), Content::Clock, Role::Closes}});
        addPauseParts(fields);
    }
    return fields;
}

} // namespace

const std::vector<TargetField>& fieldsOf(RecordKind kind) {
    return withRecordType(kind, []<class Record>() -> const Fields& {
        static const Fields fields = makeFields<Record>();
        return fields;
    });
}

} // namespace tourwright::importing
