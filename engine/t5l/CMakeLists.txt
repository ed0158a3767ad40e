file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
t5_add_library(t5_t5l PRECOMPILED t5_engine_headers ${sources})
target_link_libraries(t5_t5l PUBLIC t5_bundle PRIVATE ZXing::ZXing ZLIB::ZLIB)
