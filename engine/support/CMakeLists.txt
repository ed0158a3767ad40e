file(GLOB sources CONFIGURE_DEPENDS *.cpp)
t5_add_library(t5_support PRECOMPILED t5_engine_headers ${sources})
target_link_libraries(t5_support PUBLIC t5_core t5_platform Qt6::Core Qt6::Gui tl::expected)

set(catalogue "${PROJECT_SOURCE_DIR}/translations/t5studio_zh_CN.ts")
set(compiled "${CMAKE_CURRENT_BINARY_DIR}/t5studio_zh_CN.qm")
add_custom_command(
    OUTPUT "${compiled}"
    COMMAND Qt6::lrelease -silent "${catalogue}" -qm "${compiled}"
    DEPENDS "${catalogue}"
    VERBATIM)
qt_add_resources(t5_support catalogues
    PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES "${compiled}")
