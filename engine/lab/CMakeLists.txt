engine_layer(lab USES planning generator SOURCES
    experiment.cpp
    statistics.cpp
    summary.cpp
    tables.cpp)
