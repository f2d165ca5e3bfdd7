find_package(PkgConfig REQUIRED)
pkg_check_modules(Utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

engine_layer(importing USES model sheets SOURCES
    directory.cpp
    guessing/candidates.cpp
    guessing/cell_census.cpp
    guessing/grid.cpp
    guessing/heading.cpp
    guessing/likely_units.cpp
    guessing/mapping.cpp
    guessing/notation.cpp
    guessing/positions.cpp
    guessing/rules.cpp
    guessing/sheet_kinds.cpp
    guessing/vocabulary.cpp
    import.cpp
    merging/afterthoughts.cpp
    merging/entries.cpp
    merging/fleet_merger.cpp
    merging/order_merger.cpp
    merging/place_book.cpp
    merging/place_reader.cpp
    merging/row_reader.cpp
    merging/row_reader_times.cpp
    plan_repair.cpp
    quick_fleet.cpp
    reading/numbers.cpp
    reading/times.cpp
    reading/words.cpp
    remarks.cpp
    tables.cpp
    target_fields.cpp
    targets.cpp
    template_tables.cpp
    units.cpp)
target_link_libraries(tourwright_importing PRIVATE PkgConfig::Utf8proc)
