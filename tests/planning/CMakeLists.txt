test_suite(planning LINKS tourwright_planning tourwright_formats SOURCES
    auto_test.cpp
    locks_test.cpp
    planner_test.cpp
    quick_checks_test.cpp)
