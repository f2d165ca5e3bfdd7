# The sources are in English, whose file holds only the plural forms. After a change to a text with %n,
# build the target update_translations and fill in the new forms with Qt Linguist.
set(english ${CMAKE_CURRENT_SOURCE_DIR}/tourwright_en.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/tourwright_en.qm)

add_custom_command(OUTPUT ${compiled} COMMAND Qt6::lrelease -silent ${english} -qm ${compiled} DEPENDS ${english} VERBATIM)
qt_add_library(tourwright_translations STATIC)
qt_add_resources(tourwright_translations translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

add_custom_target(
    update_translations
    COMMAND Qt6::lupdate -I ${PROJECT_SOURCE_DIR}/ui ${PROJECT_SOURCE_DIR}/ui -locations none -no-obsolete -pluralonly
            -ts ${english}
    VERBATIM)
