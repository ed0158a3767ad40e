# By pattern, so that a new kind of shape needs no line here.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
t5_add_library(t5_project PRECOMPILED t5_engine_headers ${sources})
target_link_libraries(t5_project PUBLIC t5_emulator PRIVATE ZXing::ZXing)
