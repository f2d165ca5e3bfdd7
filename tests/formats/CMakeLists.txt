test_suite(formats LINKS tourwright_formats SOURCES
    field_use_test.cpp
    files_test.cpp
    plan_json_test.cpp
    problem_json_test.cpp)
