#include "travel/road_facts.h"

namespace tourwright {

Text describe(const OffRoadPlace& place) {
    if (place.unreachable) {
        return Text("Location \"%1\" has no usable road near it, so no tour can go there. Check its place.",
                    place.location);
    }
    const Text distance = place.distance < Metres(1000)
                              ? Text("%1 m", place.distance.count())
                              : Text("%1 km", std::round(place.distance.real() / 100) / 10);
    if (place.outsideExtract) {
        return Text("Location \"%1\" lies outside the map extract, %2 from its nearest road, and tours end "
                    "there. Check its place, or choose a larger extract.",
                    place.location, distance);
    }
    return Text(
        "Location \"%1\" is %2 from the nearest road that every vehicle may use, and tours may end that far "
        "short. Check its place, and which vehicles can get there.",
        place.location, distance);
}

} // namespace tourwright
