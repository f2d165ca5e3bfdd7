engine_layer(model SOURCES evaluation.cpp plan.cpp problem.cpp text.cpp units.cpp)
