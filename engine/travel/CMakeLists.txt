engine_layer(travel SOURCES coordinates.cpp matrix_export.cpp tables.cpp USES model)
