test_suite(schedule LINKS tourwright_planning tourwright_formats SOURCES
    eu_rules_test.cpp
    reasons_test.cpp
    score_test.cpp
    timeline_grid_test.cpp
    timeline_test.cpp)
