find_package(EXPAT REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(LZ4 REQUIRED IMPORTED_TARGET liblz4)
pkg_check_modules(XXHASH REQUIRED IMPORTED_TARGET libxxhash)
find_path(OSMIUM_INCLUDE_DIR osmium/version.hpp REQUIRED)

engine_layer(roads USES model disk SOURCES
    disk_cache.cpp
    extract.cpp
    extract_router.cpp
    fingerprint.cpp
    hierarchy/components.cpp
    hierarchy/contraction.cpp
    hierarchy/parallel.cpp
    hierarchy/queries.cpp
    map_reader.cpp
    road_map.cpp
    road_rules.cpp
    snapper.cpp
    tag_values.cpp
    turn_graph.cpp
    turn_restrictions.cpp)
target_include_directories(tourwright_roads SYSTEM PRIVATE ${OSMIUM_INCLUDE_DIR})
target_compile_definitions(tourwright_roads PRIVATE OSMIUM_WITH_LZ4)
target_link_libraries(tourwright_roads PRIVATE EXPAT::EXPAT PkgConfig::LZ4 PkgConfig::XXHASH Threads::Threads
                                               ZLIB::ZLIB)
