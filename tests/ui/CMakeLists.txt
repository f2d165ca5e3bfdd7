find_package(Qt6 REQUIRED COMPONENTS Test Network)
find_package(SQLite3 REQUIRED)

test_suite(
    ui
    SOURCES cell_text_test.cpp
            compare_test.cpp
            convergence_test.cpp
            document_test.cpp
            fixtures.cpp
            form_test.cpp
            gantt_test.cpp
            map_test.cpp
            models_test.cpp
            random_edits_test.cpp
            table_test.cpp
            tiles_test.cpp
            translation_test.cpp
            window_test.cpp
    LINKS tourwright_ui Qt6::Test Qt6::Network SQLite::SQLite3)

add_executable(editing_benchmark EXCLUDE_FROM_ALL editing_benchmark.cpp)
target_link_libraries(editing_benchmark PRIVATE tourwright_ui)

add_test(NAME ui.Translations.AreComplete COMMAND python3 ${PROJECT_SOURCE_DIR}/translations/update.py
                                                  $<TARGET_FILE:Qt6::lupdate> --check)
