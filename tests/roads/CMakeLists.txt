find_package(nlohmann_json 3.11 REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(HTTPLIB REQUIRED IMPORTED_TARGET cpp-httplib)

test_suite(roads SOURCES
    cli_test.cpp
    disk_cache_test.cpp
    extract_test.cpp
    hierarchy_test.cpp
    http_test.cpp
    loopback_server.cpp
    made_up_map.cpp
    mock_routers.cpp
    planning_test.cpp
    restrictions_test.cpp
    servers_test.cpp
    snapping_test.cpp
    tag_values_test.cpp
    ../cli/program.cpp
    LINKS tourwright_formats tourwright_planning tourwright_store nlohmann_json::nlohmann_json PkgConfig::HTTPLIB)
target_compile_definitions(roads_tests PRIVATE TOURWRIGHT_CLI="$<TARGET_FILE:tourwright-cli>")
add_dependencies(roads_tests tourwright-cli)

add_executable(roads_benchmark EXCLUDE_FROM_ALL benchmark/invented_region.cpp benchmark/roads_benchmark.cpp)
target_include_directories(roads_benchmark PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_include_directories(roads_benchmark SYSTEM PRIVATE ${OSMIUM_INCLUDE_DIR})
target_compile_definitions(roads_benchmark PRIVATE TOURWRIGHT_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
target_link_libraries(roads_benchmark PRIVATE tourwright_roads ZLIB::ZLIB)
