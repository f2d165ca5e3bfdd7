#include "roads/road_rules.h"

#include "roads/tag_values.h"

namespace tourwright::roads {
namespace {

using Words = std::initializer_list<std::string_view>;

bool isOneOf(std::string_view value, Words words) {
    return std::ranges::find(words, value) != words.end();
}

struct RoadClass {
    std::string_view highway;
    /// The average where no limit is mapped, and the most that any limit makes of it.
    float usualKmh;
    float mostKmh;
    /// If not, a tag must let motor vehicles in.
    bool forMotors = true;
};

constexpr auto roadClasses = std::to_array<RoadClass>({
    {"residential", 25, 50},
    {"service", 15, 40},
    {"unclassified", 25, 70},
    {"tertiary", 40, 80},
    {"tertiary_link", 20, 60},
    {"secondary", 55, 90},
    {"secondary_link", 25, 70},
    {"primary", 65, 100},
    {"primary_link", 30, 80},
    {"trunk", 85, 112},
    {"trunk_link", 40, 90},
    {"motorway", 90, 112},
    {"motorway_link", 45, 100},
    {"living_street", 10, 20},
    {"road", 20, 40},
    {"track", 10, 25, false},
    {"pedestrian", 7, 10, false},
    {"busway", 20, 40, false},
});
constexpr RoadClass ferryClass{"", 10, 40};
constexpr RoadClass shuttleTrainClass{"", 30, 100};

/// Of the speed limit, what traffic averages.
constexpr double shareOfLimit = 0.8;

/// The tags as they hold in one direction: "maxspeed:forward" comes before "maxspeed".
class DirectedTags {
public:
    DirectedTags(const osm::Tags& tags, std::string_view suffix) : tags_(tags), suffix_(suffix) {}

    /// The value of the first of the keys that has one.
    std::string_view first(Words keys) const {
        for (const std::string_view key : keys) {
            const auto directed = std::ranges::find_if(tags_.all, [&](const osm::Tag& tag) {
                return tag.key.size() == key.size() + suffix_.size() && tag.key.starts_with(key) &&
                       tag.key.ends_with(suffix_);
            });
            if (const std::string_view value = directed != tags_.all.end() ? directed->value : tags_[key];
                !value.empty()) {
                return value;
            }
        }
        return {};
    }

    /// In `unit`s, the lowest limit that any of the keys sets.
    std::int32_t lowest(Words keys, std::optional<double> (*read)(std::string_view), double unit) const {
        double limit = Passage::noLimit;
        for (const std::string_view key : keys) {
            if (const std::optional<double> amount = read(first({key}))) {
                limit = std::min(limit, std::round(*amount / unit));
            }
        }
        return static_cast<std::int32_t>(limit);
    }

private:
    const osm::Tags& tags_;
    std::string_view suffix_;
};

/// Of several values, as in "agricultural;delivery", the most open counts.
std::optional<Access> accessIn(std::string_view value) {
    std::optional<Access> best;
    for (const std::string_view part : partsOf(value, ";,")) {
        const auto allow = [&](Access access, Words words) {
            if (isOneOf(part, words)) {
                best = std::min(access, best.value_or(access));
            }
        };
        allow(Access::Open, {"yes", "designated", "permissive", "official", "public"});
        allow(Access::Local, {"destination", "delivery", "customers", "local", "discouraged", "unsuitable"});
        allow(Access::Private, {"private", "permit", "residents"});
        allow(Access::Closed,
              {"no", "agricultural", "forestry", "emergency", "psv", "bus", "taxi", "military"});
    }
    return best;
}

bool sparesDeliveries(std::string_view condition) {
    return condition.find("destination") != std::string_view::npos ||
           condition.find("delivery") != std::string_view::npos;
}

/// `keys` run from the most particular kind of vehicle to the most general.
std::optional<Access> accessBy(const DirectedTags& tags, Words keys) {
    for (const std::string_view key : keys) {
        if (const std::optional<Access> access = accessIn(tags.first({key}))) {
            return access;
        }
    }
    return std::nullopt;
}

/// `usual` holds where no tag says otherwise. Where it is Closed, as on a track, a plain "access=yes" is
/// mostly meant for walkers, and lets in no through traffic.
void readAccess(const DirectedTags& tags, Access usual, Passage& passage) {
    const Access general = accessBy(tags, {"access"}).value_or(usual);
    const Access otherwise = usual == Access::Closed ? std::max(general, Access::Local) : general;
    const auto eased = [&](Access access, Words conditions) {
        return access == Access::Closed && sparesDeliveries(tags.first(conditions)) ? Access::Local : access;
    };
    const Access motors = eased(accessBy(tags, {"motor_vehicle", "vehicle"}).value_or(otherwise),
                                {"motor_vehicle:conditional", "vehicle:conditional", "access:conditional"});
    passage.car = eased(accessBy(tags, {"motorcar"}).value_or(motors), {"motorcar:conditional"});
    // The sign that shows a car bans every vehicle with four wheels or more.
    passage.lorry = eased(accessBy(tags, {"hgv"}).value_or(passage.car), {"hgv:conditional"});
    passage.hazmat = eased(accessBy(tags, {"hazmat"}).value_or(Access::Open), {"hazmat:conditional"});
}

void readLimits(const DirectedTags& tags, Passage& passage) {
    passage.heightCm = tags.lowest({"maxheight", "maxheight:physical"}, metresIn, 0.01);
    passage.widthCm = tags.lowest({"maxwidth", "maxwidth:physical"}, metresIn, 0.01);
    passage.lengthCm = tags.lowest({"maxlength", "maxlength:hgv"}, metresIn, 0.01);
    passage.weightKg =
        tags.lowest({"maxweight", "maxweight:hgv", "maxweightrating", "maxweightrating:hgv", "maxgcweight"},
                    tonnesIn, 0.001);
    if (sparesDeliveries(tags.first({"maxweight:conditional", "maxweight:hgv:conditional",
                                     "maxweightrating:conditional", "maxweightrating:hgv:conditional"})) ||
        tags.first({"maxweight:destination", "maxweight:delivery"}) == "none") {
        passage.overweight = Access::Local;
    }
    if (sparesDeliveries(tags.first({"maxlength:conditional", "maxlength:hgv:conditional"}))) {
        passage.overlong = Access::Local;
    }
}

double mostKmhOnSurface(const osm::Tags& tags) {
    const std::string_view surface = tags["surface"];
    const std::string_view smoothness = tags["smoothness"];
    if (surface == "mud" || isOneOf(smoothness, {"horrible", "very_horrible"})) {
        return 10;
    }
    if (smoothness == "very_bad" || isOneOf(surface, {"sand", "earth", "rock", "stone"})) {
        return 20;
    }
    if (isOneOf(surface, {"cobblestone", "unhewn_cobblestone", "clay"})) {
        return 30;
    }
    if (smoothness == "bad" || isOneOf(surface, {"sett", "unpaved", "gravel", "ground", "dirt", "grass",
                                                 "grass_paver", "pebblestone", "wood"})) {
        return 40;
    }
    return isOneOf(surface, {"paving_stones", "compacted", "fine_gravel"}) ? 60 : 200;
}

void readSpeeds(const DirectedTags& tags, const RoadClass& roadClass, double mostKmh, Passage& passage) {
    std::optional<double> limit = kmhIn(tags.first({"maxspeed:advisory", "maxspeed"}));
    if (!limit) {
        // A limit that only the law implies can slow a road down, but does not show that it is fast.
        const std::optional<double> implied =
            kmhIn(tags.first({"maxspeed:type", "source:maxspeed", "zone:maxspeed"}));
        limit = std::min(implied.value_or(1000), roadClass.usualKmh / shareOfLimit);
    }
    const double car = std::min({*limit * shareOfLimit, double{roadClass.mostKmh}, mostKmh});
    const double lorry = std::min({car, kmhIn(tags.first({"maxspeed:hgv"})).value_or(1000) * shareOfLimit,
                                   double{RoadVehicle::lorryTopKmh}});
    passage.carKmh = static_cast<float>(std::max(car, 3.0));
    passage.lorryKmh = static_cast<float>(std::max(lorry, 3.0));
}

const RoadClass* classOf(const osm::Tags& tags) {
    if (const std::string_view route = tags["route"]; isOneOf(route, {"ferry", "shuttle_train"})) {
        return route == "ferry" ? &ferryClass : &shuttleTrainClass;
    }
    const auto found = std::ranges::find(roadClasses, tags["highway"], &RoadClass::highway);
    return found == roadClasses.end() ? nullptr : &*found;
}

bool isUnusable(const osm::Tags& tags) {
    return tags["area"] == "yes" || tags["oneway"] == "reversible" || tags["impassable"] == "yes" ||
           tags["smoothness"] == "impassable" || tags["service"] == "emergency_access";
}

/// Closes the direction that `oneway` rules out. If that is empty, the kind of road decides.
void closeWrongWay(const osm::Tags& tags, std::string_view oneway, Access Passage::* access,
                   RoadRules& rules) {
    const bool implied =
        isOneOf(tags["junction"], {"roundabout", "circular"}) || tags["highway"] == "motorway";
    if (isOneOf(oneway, {"-1", "reverse"})) {
        rules.directions[0].*access = Access::Closed;
    } else if (isOneOf(oneway, {"yes", "true", "1"}) || (implied && !isOneOf(oneway, {"no", "false", "0"}))) {
        rules.directions[1].*access = Access::Closed;
    }
}

bool isAwkward(const osm::Tags& tags, const RoadRules& rules) {
    const bool twoWay =
        rules.directions[0].car != Access::Closed && rules.directions[1].car != Access::Closed;
    return isOneOf(tags["service"], {"alley", "driveway", "parking", "parking_aisle", "drive-through"}) ||
           tags["oneway"] == "alternating" ||
           (twoWay && (tags["lanes"] == "1" || metresIn(tags["width"]).value_or(10) <= 3));
}

bool letsVehiclesPass(const osm::Tags& tags) {
    const std::string_view barrier = tags["barrier"];
    if (barrier == "kerb") {
        return tags["highway"] == "crossing" || isOneOf(tags["kerb"], {"lowered", "flush", "rolled", "no"});
    }
    return tags["bollard"] == "rising" ||
           isOneOf(barrier,
                   {"", "no", "gate", "lift_gate", "swing_gate", "sliding_gate", "entrance", "arch",
                    "sally_port", "toll_booth", "border_control", "cattle_grid", "height_restrictor"});
}

} // namespace

Access Passage::accessFor(const RoadVehicle& vehicle) const {
    const auto when = [](bool applies, Access access) { return applies ? access : Access::Open; };
    return std::max({vehicle.lorry ? lorry : car, when(vehicle.hazmat, hazmat),
                     when(vehicle.weightKg > weightKg, overweight),
                     when(vehicle.lengthCm > lengthCm, overlong),
                     when(vehicle.heightCm > heightCm || vehicle.widthCm > widthCm, Access::Closed)});
}

std::optional<RoadRules> rulesOfWay(const osm::Tags& tags) {
    const RoadClass* roadClass = classOf(tags);
    if (roadClass == nullptr || isUnusable(tags)) {
        return std::nullopt;
    }
    RoadRules rules;
    if (roadClass->highway.empty()) {
        rules.kind = RoadKind::Ferry;
    } else if (roadClass->highway.starts_with("motorway") || tags["motorroad"] == "yes" ||
               tags["tunnel"] == "yes") {
        rules.kind = RoadKind::Bypass;
    }
    // A ferry that names walkers or cyclists, and no motor vehicles, takes none.
    const bool isFootFerry =
        rules.kind == RoadKind::Ferry && !(tags["foot"].empty() && tags["bicycle"].empty());
    const double mostKmh = mostKmhOnSurface(tags);
    for (const std::size_t direction : {0, 1}) {
        const DirectedTags directed(tags, direction == 0 ? ":forward" : ":backward");
        Passage& passage = rules.directions[direction];
        readAccess(directed, roadClass->forMotors && !isFootFerry ? Access::Open : Access::Closed, passage);
        readLimits(directed, passage);
        readSpeeds(directed, *roadClass, mostKmh, passage);
    }
    const DirectedTags plain(tags, "");
    closeWrongWay(tags, plain.first({"oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway"}),
                  &Passage::car, rules);
    closeWrongWay(tags, plain.first({"oneway:hgv", "oneway:motor_vehicle", "oneway:vehicle", "oneway"}),
                  &Passage::lorry, rules);
    rules.awkward = isAwkward(tags, rules);
    const auto isClosed = [](const Passage& passage) {
        return std::min(passage.car, passage.lorry) == Access::Closed;
    };
    return std::ranges::all_of(rules.directions, isClosed) ? std::nullopt : std::optional(rules);
}

std::optional<Passage> barrierOfNode(const osm::Tags& tags) {
    const DirectedTags plain(tags, "");
    Passage passage;
    // The access tags of a zebra crossing are about the path across the road.
    if (!tags["barrier"].empty() || tags["highway"] != "crossing") {
        const Access unlocked = tags["locked"] == "yes" ? Access::Private : Access::Open;
        readAccess(plain, letsVehiclesPass(tags) ? unlocked : Access::Closed, passage);
    }
    readLimits(plain, passage);
    return passage == Passage() ? std::nullopt : std::optional(passage);
}

std::array<bool, 2> signalsOfNode(const osm::Tags& tags) {
    const bool present = tags["highway"] == "traffic_signals";
    const std::string_view direction = tags["traffic_signals:direction"];
    return {present && direction != "backward", present && direction != "forward"};
}

} // namespace tourwright::roads
