test_suite(solver LINKS tourwright_planning tourwright_formats tourwright_generator SOURCES
    algorithms_test.cpp
    ants_test.cpp
    exact_test.cpp
    fairness_test.cpp
    tsp_operators_test.cpp
    vrp_operators_test.cpp)
