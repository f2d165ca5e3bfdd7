file(GLOB icons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.svg)

qt_add_library(tourwright_resources STATIC)
qt_add_resources(tourwright_resources resources PREFIX / FILES ${icons} style.qss qml/TileLayer.qml demo/aachen.json
                 demo/stuttgart.json)
# As C++ source, megabytes would take long to compile.
qt_add_resources(tourwright_resources extract BIG_RESOURCES PREFIX / FILES demo/aachen.osm.pbf OPTIONS --no-compress)
