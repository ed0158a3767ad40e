t5_add_library(t5_families families.cpp)
target_link_libraries(t5_families PUBLIC t5_t5l)
