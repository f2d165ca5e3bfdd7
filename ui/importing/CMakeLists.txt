target_sources(tourwright_ui PRIVATE import_actions.cpp)
