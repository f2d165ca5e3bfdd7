find_package(SQLiteCpp REQUIRED)

test_suite(store LINKS tourwright_store tourwright_formats SQLiteCpp SOURCES
    migration_test.cpp
    opening_test.cpp
    saving_test.cpp)
