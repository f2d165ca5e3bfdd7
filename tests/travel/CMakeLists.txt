test_suite(travel LINKS tourwright_travel SOURCES tables_test.cpp)
