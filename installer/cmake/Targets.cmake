# engine_layer(NAME SOURCES file... [USES layer...])
# Makes the library tourwright_NAME of one folder of engine/. An include of a layer that it does not
# use, directly or through another, fails the build.
function(engine_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;USES")
    set(target tourwright_${name})
    set(stamp ${CMAKE_CURRENT_BINARY_DIR}/includes.checked)
    add_library(${target} STATIC ${ARG_SOURCES} ${stamp})
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR}/engine)
    compile_in_batches(${target})

    set(visible ${name})
    foreach(layer IN LISTS ARG_USES)
        target_link_libraries(${target} PUBLIC tourwright_${layer})
        get_target_property(inherited tourwright_${layer} VISIBLE_LAYERS)
        list(APPEND visible ${inherited})
    endforeach()
    list(REMOVE_DUPLICATES visible)
    set_target_properties(${target} PROPERTIES VISIBLE_LAYERS "${visible}")

    list(JOIN visible "|" pattern)
    add_custom_command(
        OUTPUT ${stamp}
        COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR} -DVISIBLE=${pattern} -DSTAMP=${stamp}
                -P ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/CheckIncludes.cmake
        DEPENDS ${ARG_SOURCES}
        COMMENT "Checking the includes of engine/${name}"
        VERBATIM)
endfunction()
