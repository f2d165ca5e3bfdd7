find_package(benchmark REQUIRED)

add_executable(search_benchmark EXCLUDE_FROM_ALL search_benchmark.cpp)
if(NOT MSVC)
    target_compile_options(search_benchmark PRIVATE -O2)
endif()
target_link_libraries(search_benchmark PRIVATE tourwright_planning tourwright_generator benchmark::benchmark)

if(TOURWRIGHT_WINDOW)
    find_package(Qt6 REQUIRED COMPONENTS Test)
    add_executable(workbench_benchmark EXCLUDE_FROM_ALL workbench_benchmark.cpp)
    target_link_libraries(workbench_benchmark PRIVATE tourwright_ui Qt6::Test)
endif()
