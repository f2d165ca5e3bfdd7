test_suite(planning LINKS tourwright_planning tourwright_formats tourwright_generator SOURCES
    auto_test.cpp
    breeding_test.cpp
    locks_test.cpp
    planner_test.cpp
    quick_checks_test.cpp)
