find_package(nanoflann REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

engine_layer(
    places
    SOURCES address_index.cpp
            address_match.cpp
            address_query.cpp
            base_map.cpp
            base_map_survey.cpp
            gazetteer.cpp
            geocoding.cpp
            house_number.cpp
            name_lookup.cpp
            neighbourhood.cpp
            nominatim.cpp
            outlines.cpp
            spelling.cpp
            survey.cpp
            world_point.cpp
    USES roads services)
target_link_libraries(tourwright_places PRIVATE nanoflann::nanoflann nlohmann_json::nlohmann_json PkgConfig::utf8proc)
