find_package(Qt6 REQUIRED COMPONENTS Test)

add_executable(workbench_benchmark EXCLUDE_FROM_ALL workbench_benchmark.cpp)
target_link_libraries(workbench_benchmark PRIVATE tourwright_ui Qt6::Test)
