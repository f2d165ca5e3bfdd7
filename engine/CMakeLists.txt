foreach(layer model disk roads services places travel schedule solver planning tweaking generator lab formats sheets
              importing exporting store)
    add_subdirectory(${layer})
endforeach()
