find_package(nlohmann_json 3.11 REQUIRED)

test_suite(exporting LINKS tourwright_exporting nlohmann_json::nlohmann_json SOURCES exports_test.cpp)

if(TOURWRIGHT_WINDOW)
    find_package(Qt6 REQUIRED COMPONENTS Test)
    find_package(SQLite3 REQUIRED)

    test_suite(printing LINKS tourwright_ui Qt6::Test SQLite::SQLite3 SOURCES
        ../ui/fixtures.cpp
        actions_test.cpp
        printout_test.cpp)
endif()
