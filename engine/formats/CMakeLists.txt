find_package(nlohmann_json 3.11 REQUIRED)

engine_layer(formats USES model disk SOURCES
    encoding.cpp
    files.cpp
    json/document.cpp
    json/node.cpp
    json/plan_reader.cpp
    json/plan_writer.cpp
    json/problem_reader.cpp
    json/problem_writer.cpp
    json/reading.cpp
    json/writing.cpp)
target_link_libraries(tourwright_formats PRIVATE nlohmann_json::nlohmann_json)
