engine_layer(planning SOURCES planner.cpp USES solver travel)
