file(GLOB sources CONFIGURE_DEPENDS *.cpp)
t5_add_library(t5_bundle PRECOMPILED t5_engine_headers ${sources})
target_link_libraries(t5_bundle PUBLIC t5_project PRIVATE LibArchive::LibArchive ZXing::ZXing)
target_compile_definitions(t5_bundle PRIVATE ZX_USE_UTF8)
