file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
t5_add_library(t5_link PRECOMPILED t5_engine_headers ${sources})
t5_add_moc(t5_link)
target_link_libraries(t5_link PUBLIC t5_project Qt6::SerialPort PRIVATE Qt6::Network)
