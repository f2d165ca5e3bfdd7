target_sources(
    tourwright_ui
    PRIVATE address_banner.cpp
            address_completer.cpp
            address_lookup.cpp
            address_picker.cpp
            address_review.cpp
            address_server_dialog.cpp
            extract_choice.cpp
            road_actions.cpp
            road_banner.cpp)
target_link_libraries(tourwright_ui PUBLIC tourwright_places)
