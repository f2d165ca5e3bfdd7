engine_layer(exporting USES formats planning sheets SOURCES
    dispatch.cpp
    exports.cpp
    geojson.cpp
    gpx.cpp
    plan_tables.cpp)
