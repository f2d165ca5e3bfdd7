cmake_minimum_required(VERSION 3.25)
project(Tourwright VERSION 0.1.0 DESCRIPTION "A desktop dispatcher for rich vehicle routing" LANGUAGES CXX)

option(TOURWRIGHT_WINDOW "Build the window, which needs Qt 6.5 or later" ON)
option(TOURWRIGHT_TESTS "Build the tests" ON)

include(installer/cmake/Compiler.cmake)
include(installer/cmake/Targets.cmake)

add_subdirectory(engine)
add_subdirectory(app/cli)
if(TOURWRIGHT_WINDOW)
    add_subdirectory(ui)
    add_subdirectory(app/desktop)
endif()
if(TOURWRIGHT_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
