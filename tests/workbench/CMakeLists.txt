find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(SQLite3 REQUIRED)

test_suite(workbench LINKS tourwright_ui Qt6::Test SQLite::SQLite3 SOURCES
    ../ui/fixtures.cpp
    dragging_test.cpp
    importing_test.cpp
    plans_test.cpp
    replanning_test.cpp
    tour_actions_test.cpp)
