target_sources(tourwright_ui PRIVATE road_actions.cpp)
