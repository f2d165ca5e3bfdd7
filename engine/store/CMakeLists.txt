find_package(SQLite3 3.37 REQUIRED)
find_package(SQLiteCpp REQUIRED)

# A change to the schema is a new file at the end of this list.
set(schema_steps schema/1.sql)

set(STEPS "")
foreach(step IN LISTS schema_steps)
    file(READ ${step} sql)
    # A literal for each statement, since some compilers limit their length.
    string(REPLACE ";\n" ";\n)sql\" R\"sql(" sql "${sql}")
    string(APPEND STEPS "R\"sql(${sql})sql\",")
endforeach()
configure_file(schema.cpp.in schema.cpp @ONLY)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${schema_steps})

engine_layer(store USES model disk SOURCES
    answers.cpp
    backups.cpp
    migration.cpp
    project_file.cpp
    project_reader.cpp
    project_writer.cpp
    rows.cpp
    tables.cpp
    ${CMAKE_CURRENT_BINARY_DIR}/schema.cpp)
target_link_libraries(tourwright_store PRIVATE SQLiteCpp SQLite::SQLite3)
