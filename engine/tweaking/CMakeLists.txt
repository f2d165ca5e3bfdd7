engine_layer(tweaking USES planning SOURCES
    difference.cpp
    draft.cpp
    locking.cpp
    placer.cpp
    replanning.cpp
    tweaker.cpp
    tweaker_moves.cpp)
