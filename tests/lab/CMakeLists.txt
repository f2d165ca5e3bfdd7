test_suite(lab SOURCES experiment_test.cpp statistics_test.cpp LINKS tourwright_lab)
