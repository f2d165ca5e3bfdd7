engine_layer(travel USES model roads services SOURCES
    answer_coding.cpp
    coordinates.cpp
    day_travel.cpp
    day_travel_lines.cpp
    known_legs.cpp
    matrix_export.cpp
    road_facts.cpp
    road_link.cpp
    road_vehicles.cpp
    surroundings.cpp
    tables.cpp)
