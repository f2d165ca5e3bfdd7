foreach(layer model disk roads services places travel schedule solver planning tweaking generator formats sheets
              lab importing exporting store)
    add_subdirectory(${layer})
endforeach()
