set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
add_compile_definitions(T5_VERSION="${PROJECT_VERSION}")

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(t5studio-cli ${cli_sources})
t5_set_up(t5studio-cli t5_engine_headers)
target_link_libraries(t5studio-cli PRIVATE t5_codegen t5_families t5_warnings
    CLI11::CLI11)
if(T5_FUZZ)
    # Clang takes the engine's precompiled headers only with the engine's options.
    target_compile_options(t5studio-cli PRIVATE -O1 -fsanitize=fuzzer-no-link)
endif()
# CLI11 is as much to compile as the rest, so an edit to a command is spared it.
set_source_files_properties(cli/command_line.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(t5studio WIN32 MACOSX_BUNDLE studio/main.cpp)
t5_set_up(t5studio t5_ui_headers)
target_link_libraries(t5studio PRIVATE t5_ui t5_warnings)
t5_optimise_lightly(t5studio t5studio-cli)
