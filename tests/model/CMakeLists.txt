test_suite(model LINKS tourwright_model SOURCES
    keys_test.cpp
    plan_validation_test.cpp
    problem_test.cpp
    text_test.cpp
    units_test.cpp
    validation_test.cpp)
