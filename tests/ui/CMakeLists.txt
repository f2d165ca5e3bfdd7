find_package(Qt6 REQUIRED COMPONENTS Test Network)
find_package(SQLite3 REQUIRED)

test_suite(
    ui
    SOURCES cell_text_test.cpp
            compare_test.cpp
            convergence_test.cpp
            document_test.cpp
            fixtures.cpp
            gantt_test.cpp
            map_test.cpp
            models_test.cpp
            tiles_test.cpp
            translation_test.cpp
            window_test.cpp
    LINKS tourwright_ui Qt6::Test Qt6::Network SQLite::SQLite3)
