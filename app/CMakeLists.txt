set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
add_compile_definitions(T5_VERSION="${PROJECT_VERSION}")

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(t5studio-cli ${cli_sources})
target_link_libraries(t5studio-cli PRIVATE t5_capture t5_codegen t5_families t5_link t5_warnings
    CLI11::CLI11)

add_executable(t5studio WIN32 MACOSX_BUNDLE studio/main.cpp)
target_link_libraries(t5studio PRIVATE t5_ui t5_warnings)
