test_suite(importing LINKS tourwright_formats tourwright_generator tourwright_importing SOURCES
    mapping_test.cpp
    merging_test.cpp
    round_trip_test.cpp
    spellings_test.cpp
    workbook_test.cpp)

add_executable(import_benchmark EXCLUDE_FROM_ALL import_benchmark.cpp)
target_include_directories(import_benchmark PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_compile_definitions(import_benchmark PRIVATE TOURWRIGHT_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
target_link_libraries(import_benchmark PRIVATE tourwright_importing tourwright_store)
