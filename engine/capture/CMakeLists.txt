file(GLOB sources CONFIGURE_DEPENDS *.cpp)
t5_add_library(t5_capture PRECOMPILED t5_engine_headers ${sources})
target_link_libraries(t5_capture PUBLIC t5_bundle)
