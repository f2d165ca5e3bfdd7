target_sources(tourwright_ui PRIVATE export_actions.cpp)
