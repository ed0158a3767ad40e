t5_add_library(t5_device device.cpp)
target_link_libraries(t5_device PUBLIC t5_protocol t5_support)
