engine_layer(model SOURCES
    evaluation.cpp
    field_checks.cpp
    keys.cpp
    limits.cpp
    plan.cpp
    plan_validation.cpp
    problem.cpp
    text.cpp
    units.cpp
    validation.cpp
    where.cpp)
target_compile_features(tourwright_model PUBLIC cxx_std_20)
