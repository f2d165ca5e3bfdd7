find_package(CLI11 2.4 REQUIRED)
find_package(Threads REQUIRED)

add_executable(tourwright-cli
    arguments.cpp
    compare.cpp
    convert.cpp
    evaluate.cpp
    export.cpp
    export_pdf.cpp
    generate.cpp
    import.cpp
    import_places.cpp
    import_report.cpp
    input_output.cpp
    interruption.cpp
    main.cpp
    plan_delivery.cpp
    report.cpp
    solve.cpp)
target_include_directories(tourwright-cli PRIVATE ${PROJECT_SOURCE_DIR}/app)
target_compile_definitions(tourwright-cli PRIVATE TOURWRIGHT_VERSION="${PROJECT_VERSION}")
target_link_libraries(tourwright-cli PRIVATE tourwright_exporting tourwright_formats tourwright_importing
                                             tourwright_lab tourwright_places tourwright_planning tourwright_store
                                             tourwright_travel CLI11::CLI11 Threads::Threads)
compile_in_batches(tourwright-cli)
