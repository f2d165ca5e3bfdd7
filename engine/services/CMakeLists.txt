find_package(CURL 7.85 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)

engine_layer(services USES model SOURCES http.cpp osrm.cpp polyline.cpp server_router.cpp valhalla.cpp)
target_compile_definitions(tourwright_services PRIVATE TOURWRIGHT_VERSION="${PROJECT_VERSION}")
target_link_libraries(tourwright_services PRIVATE CURL::libcurl nlohmann_json::nlohmann_json)
