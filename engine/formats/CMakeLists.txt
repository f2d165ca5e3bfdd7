find_package(nlohmann_json 3.11 REQUIRED)

engine_layer(formats USES model disk SOURCES
    benchmark/benchmark.cpp
    benchmark/column_formats.cpp
    benchmark/legs.cpp
    benchmark/lines.cpp
    benchmark/problem_maker.cpp
    benchmark/vrplib.cpp
    benchmark/vrplib_file.cpp
    benchmark/vrplib_fleet.cpp
    benchmark/vrplib_legs.cpp
    encoding.cpp
    files.cpp
    foreign.cpp
    json/document.cpp
    json/node.cpp
    json/plan_reader.cpp
    json/plan_writer.cpp
    json/problem_reader.cpp
    json/problem_writer.cpp
    json/reading.cpp
    json/writing.cpp
    sol.cpp
    vroom/clock.cpp
    vroom/fleet.cpp
    vroom/network.cpp
    vroom/routes.cpp
    vroom/tasks.cpp
    vroom/vroom.cpp)
target_link_libraries(tourwright_formats PRIVATE nlohmann_json::nlohmann_json)
