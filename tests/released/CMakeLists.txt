add_executable(released_program 1/program.cpp)
target_link_libraries(released_program PRIVATE tourwright_formats tourwright_planning tourwright_store)
add_test(NAME released.AProgramForTheFirstReleaseStillWorks
         COMMAND released_program ${PROJECT_SOURCE_DIR}/resources/demo/stuttgart.json day.tourdb)
set_tests_properties(released.AProgramForTheFirstReleaseStillWorks PROPERTIES ENVIRONMENT TOURWRIGHT_BACKUPS=)
