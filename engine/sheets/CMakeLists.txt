find_package(PkgConfig REQUIRED)
pkg_check_modules(SheetLibraries REQUIRED IMPORTED_TARGET xlsxwriter)

engine_layer(sheets USES model disk SOURCES
    csv_writer.cpp
    inert_text.cpp
    xlsx_writer.cpp)
target_link_libraries(tourwright_sheets PRIVATE PkgConfig::SheetLibraries)
