add_executable(tourwright main.cpp pdf_command.cpp)
target_link_libraries(tourwright PRIVATE tourwright_ui)
set_target_properties(tourwright PROPERTIES WIN32_EXECUTABLE ON)
