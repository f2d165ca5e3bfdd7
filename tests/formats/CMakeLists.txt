test_suite(formats LINKS tourwright_formats tourwright_planning SOURCES
    column_formats_test.cpp
    field_use_test.cpp
    files_test.cpp
    limits_test.cpp
    plan_json_test.cpp
    problem_json_test.cpp
    sol_test.cpp
    vrplib_test.cpp
    vroom_test.cpp)
