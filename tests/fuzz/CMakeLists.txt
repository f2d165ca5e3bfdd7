find_package(PkgConfig REQUIRED)
pkg_check_modules(Minizip REQUIRED IMPORTED_TARGET minizip)

add_library(fuzz_readers STATIC readers.cpp)
target_include_directories(fuzz_readers PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_compile_definitions(fuzz_readers PRIVATE TOURWRIGHT_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
target_link_libraries(fuzz_readers PRIVATE tourwright_formats tourwright_importing tourwright_places
    tourwright_planning tourwright_store PkgConfig::Minizip)

test_suite(fuzz LINKS fuzz_readers SOURCES inputs_test.cpp)

# Only the preset "fuzz" can link it.
add_executable(fuzzer EXCLUDE_FROM_ALL fuzzer.cpp)
target_link_libraries(fuzzer PRIVATE fuzz_readers -fsanitize=fuzzer)
