find_package(benchmark REQUIRED)
find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
# It writes the zips that the tests read, so that they owe nothing to the reader's library.
find_package(QuaZip-Qt6 REQUIRED)
find_package(rapidcheck REQUIRED)
pkg_check_modules(Simavr REQUIRED IMPORTED_TARGET simavr)
include(GoogleTest)

t5_require_font(T5_FONT_MONOSPACED DejaVuSansMono.ttf)
t5_require_font(T5_FONT_PROPORTIONAL DejaVuSans.ttf)
t5_require_font(T5_FONT_PCF ter-u16n_unicode.pcf.gz ter-u16n.pcf* ter-x16n.pcf*)
foreach(font MONOSPACED PROPORTIONAL PCF WIDE Inter)
    add_compile_definitions(T5_FONT_${font}="${T5_FONT_${font}}")
endforeach()

add_executable(benchmarks bench/benchmarks.cpp bench/emulator_benchmarks.cpp bench/link_benchmarks.cpp)
t5_set_up(benchmarks t5_ui_headers)
target_link_libraries(benchmarks PRIVATE t5_ui t5_test_support Qt6::Test benchmark::benchmark)
add_dependencies(benchmarks t5studio t5studio-cli)

# Optimising the tests themselves would take longer than running them.
add_compile_options($<$<NOT:$<BOOL:${MSVC}>>:-O0>)
t5_add_precompiled(t5_test_headers HEADERS ${t5_common_headers} gmock/gmock.h random
    LIBRARIES Qt6::Gui GTest::gmock tl::expected)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(t5_test_support STATIC ${sources})
t5_set_up(t5_test_support t5_test_headers)
target_link_libraries(t5_test_support PUBLIC t5_codegen t5_families GTest::gmock
    PRIVATE PkgConfig::TurboJpeg QuaZip::QuaZip)
# Relative to the test programs, so that the compiler cache serves any checkout.
file(RELATIVE_PATH source_from_tests "${CMAKE_CURRENT_BINARY_DIR}" "${PROJECT_SOURCE_DIR}")
target_compile_definitions(t5_test_support PRIVATE T5_SOURCE_FOLDER="${source_from_tests}")

function(t5_add_tests name)
    list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
    add_executable(${name} ${sources})
    t5_set_up(${name} t5_test_headers)
    target_link_libraries(${name} PRIVATE t5_test_main t5_test_support)
    add_dependencies(${name} t5studio-cli)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
        TEST_FILTER "-*.DISABLED_*")
endfunction()

add_library(t5_test_main OBJECT support/main.cpp)
t5_set_up(t5_test_main t5_test_headers)
target_link_libraries(t5_test_main PUBLIC t5_test_support Qt6::Widgets)

add_library(t5_fuzz_targets STATIC fuzz/seeds.cpp fuzz/targets.cpp)
t5_set_up(t5_fuzz_targets t5_test_headers)
target_link_libraries(t5_fuzz_targets PUBLIC t5_test_support)
# It compiles with any compiler, so that CI checks it, but links only with Clang's libFuzzer.
add_library(t5_fuzz_entry OBJECT fuzz/entry.cpp)
t5_set_up(t5_fuzz_entry t5_test_headers)
target_link_libraries(t5_fuzz_entry PUBLIC t5_fuzz_targets)
if(T5_FUZZ)
    add_executable(fuzzer)
    target_link_libraries(fuzzer PRIVATE t5_fuzz_entry)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()

t5_add_tests(engine_tests engine cli)
target_sources(engine_tests PRIVATE fuzz/findings_test.cpp)
target_link_libraries(engine_tests PRIVATE t5_fuzz_targets rapidcheck Freetype::Freetype Qt6::Network
    PkgConfig::Simavr)

t5_add_tests(ui_tests ui)
target_link_libraries(ui_tests PRIVATE t5_ui Qt6::Test)
add_dependencies(ui_tests t5studio)
