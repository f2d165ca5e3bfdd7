engine_layer(generator SOURCES generator.cpp rich_features.cpp USES solver travel)
