find_package(Qt6 REQUIRED GLOBAL COMPONENTS PrintSupport)

target_sources(tourwright_ui PRIVATE
    export_actions.cpp
    export_target.cpp
    page_view.cpp
    paper/chapter.cpp
    paper/drawing.cpp
    paper/loading_list.cpp
    paper/overview.cpp
    paper/printed_map.cpp
    paper/sheet_map.cpp
    paper/sheet_parts.cpp
    paper/signs.cpp
    paper/tour_sheet.cpp
    print_dialog.cpp
    printout.cpp)
target_link_libraries(tourwright_ui PUBLIC tourwright_exporting PRIVATE Qt6::PrintSupport)
