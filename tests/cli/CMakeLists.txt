test_suite(cli LINKS tourwright_formats tourwright_store SOURCES
    compare_test.cpp
    convert_test.cpp
    crash_test.cpp
    evaluate_test.cpp
    export_test.cpp
    generate_test.cpp
    import_test.cpp
    program.cpp
    solve_test.cpp
    usage_test.cpp)
target_compile_definitions(cli_tests PRIVATE TOURWRIGHT_CLI="$<TARGET_FILE:tourwright-cli>"
                                             TOURWRIGHT_VERSION="${PROJECT_VERSION}")
add_dependencies(cli_tests tourwright-cli)
if(TOURWRIGHT_WINDOW)
    # It writes the command line's PDF.
    target_compile_definitions(cli_tests PRIVATE TOURWRIGHT_WINDOW)
    add_dependencies(cli_tests tourwright)
endif()
