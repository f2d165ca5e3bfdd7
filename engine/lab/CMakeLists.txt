engine_layer(lab USES planning generator sheets SOURCES
    experiment.cpp
    statistics.cpp
    summary.cpp
    tables.cpp)
