target_sources(tourwright_ui PRIVATE
    fleet_dialog.cpp
    import_actions.cpp
    import_dialog.cpp
    import_draft.cpp
    mapping_table.cpp
    preview_models.cpp
    reading_bar.cpp
    remembered_layouts.cpp)
target_link_libraries(tourwright_ui PUBLIC tourwright_importing)
