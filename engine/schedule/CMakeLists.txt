engine_layer(schedule USES model SOURCES
    crew_pauses.cpp
    duty_log.cpp
    evaluate.cpp
    fault.cpp
    instance.cpp
    instance_orders.cpp
    plan_reader.cpp
    reasons.cpp
    reasons_trial.cpp
    rig.cpp
    solution_score.cpp
    timeline.cpp
    timeline_breaks.cpp
    timeline_labels.cpp
    tour_scorer.cpp
    tour_scorer_times.cpp)
