find_package(PkgConfig REQUIRED)
pkg_check_modules(HTTPLIB REQUIRED IMPORTED_TARGET cpp-httplib)

test_suite(places LINKS tourwright_places PkgConfig::HTTPLIB SOURCES
    address_test.cpp
    base_map_test.cpp
    nominatim_test.cpp
    spelling_test.cpp)

add_executable(address_benchmark EXCLUDE_FROM_ALL address_benchmark.cpp)
target_link_libraries(address_benchmark PRIVATE tourwright_places)

if(TOURWRIGHT_WINDOW)
    find_package(Qt6 REQUIRED COMPONENTS Test Network)
    find_package(SQLite3 REQUIRED)
    test_suite(roads_window LINKS tourwright_ui Qt6::Test Qt6::Network SQLite::SQLite3 SOURCES
        ../ui/fixtures.cpp
        address_window_test.cpp
        road_window_test.cpp)
endif()
