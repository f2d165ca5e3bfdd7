find_package(GTest REQUIRED)
include(GoogleTest)

# Tests are many and do little, so they are compiled for a quick build, not for speed.
if(NOT MSVC)
    add_compile_options(-O0)
endif()

# test_suite(NAME SOURCES file... LINKS library...) makes the program NAME_tests.
function(test_suite name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LINKS")
    add_executable(${name}_tests ${ARG_SOURCES})
    target_include_directories(${name}_tests PRIVATE ${PROJECT_SOURCE_DIR}/tests)
    target_compile_definitions(${name}_tests PRIVATE TOURWRIGHT_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
    target_link_libraries(${name}_tests PRIVATE ${ARG_LINKS} GTest::gmock GTest::gtest_main)
    set_target_properties(${name}_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    gtest_discover_tests(${name}_tests TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                         PROPERTIES TIMEOUT 300 ENVIRONMENT TOURWRIGHT_BACKUPS=)
endfunction()

foreach(folder model travel schedule solver planning tweaking generator lab disk formats store importing
               exporting roads places cli fuzz released benchmarks)
    add_subdirectory(${folder})
endforeach()
if(TOURWRIGHT_WINDOW)
    add_subdirectory(ui)
    add_subdirectory(workbench)
endif()

# Two types of one name in different layers would link without a word, and share their templates' code.
# In one unit they are an error.
file(GLOB_RECURSE engine_headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/engine/*.h)
list(TRANSFORM engine_headers REPLACE ".+" "#include \"\\0\"\n")
string(JOIN "" includes ${engine_headers})
file(CONFIGURE OUTPUT all_headers.cpp CONTENT "${includes}")
add_library(all_headers OBJECT ${CMAKE_CURRENT_BINARY_DIR}/all_headers.cpp)
target_link_libraries(all_headers PRIVATE tourwright_model)
set_target_properties(all_headers PROPERTIES UNITY_BUILD OFF)
