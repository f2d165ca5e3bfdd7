find_package(Qt6 6.5 REQUIRED GLOBAL COMPONENTS Widgets Charts Svg Network QuickWidgets Positioning Location LinguistTools)

add_library(
    tourwright_ui STATIC
    charts/convergence.cpp
    charts/convergence_chart.cpp
    charts/load_view.cpp
    charts/trade_off_plot.cpp
    common/banner.cpp
    common/format.cpp
    common/painting.cpp
    common/signs.cpp
    common/theme.cpp
    common/zoom_buttons.cpp
    details/details_panel.cpp
    details/facts.cpp
    details/problem_list.cpp
    details/record_form.cpp
    document/atlas.cpp
    document/document.cpp
    document/document_roads.cpp
    document/leg_paths.cpp
    document/obstacle.cpp
    document/optimiser.cpp
    document/patch.cpp
    document/planner_source.cpp
    document/project_files.cpp
    document/record_edits.cpp
    document/records.cpp
    document/selection.cpp
    document/shown_plan.cpp
    document/travel_edits.cpp
    document/worker.cpp
    editors/edit_actions.cpp
    editors/field_editor.cpp
    editors/form.cpp
    editors/form_section.cpp
    editors/location_placer.cpp
    editors/matrix_model.cpp
    editors/pick_list.cpp
    editors/rows_editor.cpp
    editors/settings_dialog.cpp
    editors/travel_page.cpp
    editors/travel_source_panel.cpp
    editors/value_edit.cpp
    gantt/gantt_geometry.cpp
    gantt/gantt_painter.cpp
    gantt/gantt_painter_frame.cpp
    gantt/gantt_site.cpp
    gantt/gantt_tips.cpp
    gantt/gantt_view.cpp
    gantt/gantt_view_input.cpp
    lab/compare_page.cpp
    lab/lab_chart.cpp
    lab/method_names.cpp
    lab/parameters_dialog.cpp
    lab/protocol_bar.cpp
    lab/result_table.cpp
    map/backdrop.cpp
    map/base_map_painter.cpp
    map/map_geometry.cpp
    map/map_lasso.cpp
    map/map_leg.cpp
    map/map_painter.cpp
    map/map_painter_names.cpp
    map/map_pins.cpp
    map/map_scene.cpp
    map/map_site.cpp
    map/map_view.cpp
    map/map_view_input.cpp
    map/tile_layer.cpp
    map/tile_source.cpp
    plans/comparison_view.cpp
    plans/notice.cpp
    plans/plan_picker.cpp
    plans/replan_actions.cpp
    plans/weights_view.cpp
    plans/workbench.cpp
    tables/arranged_records.cpp
    tables/cell_delegate.cpp
    tables/cell_text.cpp
    tables/clipboard_rows.cpp
    tables/column_edits.cpp
    tables/column_guidance.cpp
    tables/column_menu.cpp
    tables/columns.cpp
    tables/record_model.cpp
    tables/record_table.cpp
    tables/row_commands.cpp
    tables/settings_columns.cpp
    tours/tour_delegate.cpp
    tours/tour_list.cpp
    tours/tour_list_site.cpp
    tours/tour_model.cpp
    tweaks/choice_menus.cpp
    tweaks/drag_feedback.cpp
    tweaks/fit_dialog.cpp
    tweaks/plan_editor.cpp
    tweaks/stop_drag.cpp
    tweaks/tour_actions.cpp
    tweaks/wording.cpp
    window/application.cpp
    window/backup_actions.cpp
    window/dialogs.cpp
    window/dock_layout.cpp
    window/file_actions.cpp
    window/main_window.cpp
    window/plan_actions.cpp
    window/preferences.cpp
    window/summary_bar.cpp)
target_include_directories(tourwright_ui PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(tourwright_ui PUBLIC TOURWRIGHT_VERSION="${PROJECT_VERSION}" QT_NO_CAST_FROM_ASCII)
target_link_libraries(
    tourwright_ui
    PUBLIC tourwright_lab tourwright_tweaking tourwright_store tourwright_formats Qt6::Widgets Qt6::Charts Qt6::QuickWidgets
    PRIVATE Qt6::Svg Qt6::Network Qt6::Positioning)
add_subdirectory(importing)
add_subdirectory(exporting)
add_subdirectory(roads)
if(NOT MSVC)
    # The window waits for the planner, and gains nothing from a longer build.
    target_compile_options(tourwright_ui PRIVATE $<$<CONFIG:Release>:-O1>)
endif()

# The lint build, which makes each target one unit, compiles nothing and wants no generated code.
if(CMAKE_UNITY_BUILD)
    return()
endif()

compile_in_batches(tourwright_ui)
set_target_properties(tourwright_ui PROPERTIES AUTOMOC ON)
target_precompile_headers(tourwright_ui PRIVATE <QApplication> <QPainter> <QTreeView> <QWheelEvent> <functional>
                          <map> <memory> <set> <stop_token> <unordered_map>)

add_subdirectory(${PROJECT_SOURCE_DIR}/resources ${PROJECT_BINARY_DIR}/resources)
add_subdirectory(${PROJECT_SOURCE_DIR}/translations ${PROJECT_BINARY_DIR}/translations)
target_link_libraries(tourwright_ui PRIVATE tourwright_resources tourwright_translations)
