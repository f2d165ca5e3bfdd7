find_package(Threads REQUIRED)

engine_layer(solver USES schedule SOURCES
    best_keeper.cpp
    budget.cpp
    jobs.cpp
    lawful_start.cpp
    options.cpp
    solver.cpp
    thread_team.cpp
    search/annealer.cpp
    search/exhaustive_inserter.cpp
    search/insertion_finder.cpp
    search/neighbours.cpp
    search/outfit.cpp
    search/outfitter.cpp
    search/place_search.cpp
    search/recreate.cpp
    search/refitter.cpp
    search/repair.cpp
    search/regions.cpp
    search/rounds.cpp
    search/ruin.cpp
    search/scales.cpp
    search/search.cpp
    search/search_space.cpp
    search/splicer.cpp
    search/time_probe.cpp
    search/tour_state.cpp
    search/tour_state_loads.cpp
    search/tour_state_times.cpp
    search/trimmer.cpp
    search/work_clock.cpp
    search/working_plan.cpp)
target_link_libraries(tourwright_solver PRIVATE Threads::Threads)
