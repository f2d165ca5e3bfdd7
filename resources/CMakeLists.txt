file(GLOB icons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*.svg)

qt_add_library(tourwright_resources STATIC)
qt_add_resources(tourwright_resources resources PREFIX / FILES ${icons} style.qss qml/TileLayer.qml demo/stuttgart.json)
