file(GLOB sources CONFIGURE_DEPENDS *.cpp)
t5_add_library(t5_codegen PRECOMPILED t5_engine_headers ${sources})
target_link_libraries(t5_codegen PUBLIC t5_project)

file(GLOB templates CONFIGURE_DEPENDS templates/*)
qt_add_resources(t5_codegen code_templates PREFIX /code BASE templates FILES ${templates})
