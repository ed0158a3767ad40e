file(GLOB sources CONFIGURE_DEPENDS *.cpp)
t5_add_library(t5_emulator PRECOMPILED t5_engine_headers ${sources})
target_link_libraries(t5_emulator PUBLIC t5_assets t5_device PRIVATE ZXing::ZXing)
