find_package(Iconv REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(SheetLibraries REQUIRED IMPORTED_TARGET expat libutf8proc minizip uchardet xlsxwriter)

engine_layer(sheets USES model disk SOURCES
    archive.cpp
    compound_file.cpp
    csv_reader.cpp
    csv_writer.cpp
    decoding.cpp
    inert_text.cpp
    number_formats.cpp
    ods_reader.cpp
    readers.cpp
    workbook.cpp
    xls_reader.cpp
    xlsx_reader.cpp
    xlsx_writer.cpp)
target_link_libraries(tourwright_sheets PRIVATE Iconv::Iconv PkgConfig::SheetLibraries)
