engine_layer(disk SOURCES file_errors.cpp whole_file.cpp USES model)
