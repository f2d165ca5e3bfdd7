test_suite(tweaking LINKS tourwright_tweaking tourwright_formats SOURCES
    locking_test.cpp
    replanning_test.cpp
    tweaker_test.cpp)
