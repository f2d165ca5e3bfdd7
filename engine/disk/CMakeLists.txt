engine_layer(disk SOURCES file_errors.cpp user_folders.cpp whole_file.cpp USES model)
