#pragma once

#include "exporting/dispatch.h"
#include "formats/json.h"

namespace tourwright {

/// Names that spreadsheets, markup and format strings would take for something else.
inline constexpr const char* formulaName = "=1+1";
inline constexpr const char* markupName = "<b>A&B</b> -> %1";
inline constexpr const char* quotedName = "O'Neil; \"x\"";

/// A van that delivers flour and sugar and collects crates, reloads, and delivers acid. Salt is left over.
/// Each leg takes ten minutes and 2 km.
inline Project twoTrips() {
    const Problem problem = problemFromJson(R"({"format": "tourwright-problem", "name": "Market day",
      "date": "2027-03-02",
      "travel": {"kind": "matrix", "metres": [[0, 2000, 2000], [2000, 0, 2000], [2000, 2000, 0]],
                 "seconds": [[0, 600, 600], [600, 0, 600], [600, 600, 0]]},
      "locations": [{"id": "yard", "name": "Yard", "lat": 48.7, "lon": 9.1},
        {"id": "inn", "name": "<b>A&B</b> -> %1", "address": "Ring 1, 01067 Altstadt", "lat": 48.71, "lon": 9.12,
         "notes": "Back door"},
        {"id": "mill", "name": "O'Neil; \"x\"", "lat": 48.72, "lon": 9.09}],
      "vehicles": [{"id": "van", "name": "=1+1", "starts": ["yard"], "start_window": ["8:00", "8:00"], "hazmat": true,
        "capacity": {"weight_kg": 100}, "reload_at": ["yard"], "load_time": 300, "notes": "Key in the office",
        "pauses": [{"start": "8:25", "duration": "0:15"}]}],
      "drivers": [{"id": "007", "name": "Driver Heron"}],
      "orders": [
        {"id": "flour", "load": {"weight_kg": 60}, "notes": "Ring twice\nAsk for the key",
         "delivery": [{"location": "inn", "service": 300, "windows": [["8:00", "8:10"]]}]},
        {"id": "sugar", "load": {"weight_kg": 30.5}, "delivery": [{"location": "mill", "service": 300}]},
        {"id": "crates", "load": {"weight_kg": 9}, "pickup": [{"location": "mill", "service": 300}]},
        {"id": "acid", "products": [{"name": "Canister", "load": {"weight_kg": 5}, "hazardous": true}],
         "delivery": [{"location": "inn", "service": 300}]},
        {"id": "salt", "load": {"weight_kg": 500}, "delivery": [{"location": "inn"}]}]})");
    const Plan plan =
        planFromJson(R"({"format": "tourwright-plan", "tours": [{"vehicle": "van", "drivers": ["007"],
      "stops": [{"kind": "start", "location": "yard"}, {"kind": "delivery", "order": "flour"},
        {"kind": "delivery", "order": "sugar"}, {"kind": "pickup", "order": "crates"},
        {"kind": "reload", "location": "yard"}, {"kind": "delivery", "order": "acid"},
        {"kind": "end", "location": "yard"}]}]})",
                     problem);
    return {problem, {{"Tuesday", plan}}, "Tuesday"};
}

/// One road, which bends on its way past all three places.
inline constexpr const char* bendingRoad = R"(<?xml version="1.0"?><osm version="0.6">
  <node id="1" lat="48.7" lon="9.1"/><node id="2" lat="48.7" lon="9.12"/><node id="3" lat="48.71" lon="9.12"/>
  <node id="4" lat="48.72" lon="9.09"/>
  <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><tag k="highway" v="primary"/></way></osm>)";

} // namespace tourwright
