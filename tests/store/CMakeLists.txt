find_package(SQLiteCpp REQUIRED)

test_suite(store LINKS tourwright_store tourwright_formats tourwright_generator tourwright_importing
    tourwright_planning SQLiteCpp SOURCES
    backups_test.cpp
    killing_test.cpp
    migration_test.cpp
    opening_test.cpp
    released_test.cpp
    saving_test.cpp)
