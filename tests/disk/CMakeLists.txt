test_suite(disk SOURCES whole_file_test.cpp LINKS tourwright_disk)
