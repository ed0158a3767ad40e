cmake_minimum_required(VERSION 3.25)
project(T5Studio VERSION 0.1.0 LANGUAGES C CXX)

option(T5_BUILD_TESTS "Build the tests and benchmarks" OFF)
option(T5_FUZZ "Build the fuzzer, which needs Clang" OFF)
option(T5_WARNINGS_AS_ERRORS "Stop at compiler warnings in app, engine and ui" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(T5_CCACHE ccache)
if(T5_CCACHE)
    # With paths relative to the checkout, a second checkout is served from the cache too.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        "${CMAKE_COMMAND}" -E env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" "${T5_CCACHE}")
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui LinguistTools Network SerialPort Svg Widgets)
find_package(CLI11 REQUIRED)
find_package(Freetype REQUIRED)
find_package(JPEG REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(QuaZip-Qt6 REQUIRED)
find_package(tl-expected REQUIRED)
find_package(ZLIB REQUIRED)
find_package(ZXing REQUIRED)
pkg_check_modules(TurboJpeg REQUIRED IMPORTED_TARGET libturbojpeg)

add_library(t5_warnings INTERFACE)
if(MSVC)
    target_compile_options(t5_warnings INTERFACE /W4 $<$<BOOL:${T5_WARNINGS_AS_ERRORS}>:/WX>)
else()
    target_compile_options(t5_warnings INTERFACE
        -Wall -Wextra -Wconversion $<$<BOOL:${T5_WARNINGS_AS_ERRORS}>:-Werror>)
endif()

# Includes start at the top of the repository: "engine/protocol/command.h".
function(t5_add_library name)
    add_library(${name} STATIC ${ARGN})
    target_include_directories(${name} PUBLIC "${PROJECT_SOURCE_DIR}")
    target_compile_definitions(${name} PUBLIC QT_NO_KEYWORDS)
    target_link_libraries(${name} PRIVATE t5_warnings)
    if(T5_FUZZ AND NOT name STREQUAL "t5_ui")
        target_compile_options(${name} PRIVATE -O1 -fsanitize=fuzzer-no-link)
    endif()
endfunction()

add_subdirectory(engine)
# At -O2, GCC 12 leaves the loops over rows of pixels unvectorised.
foreach(library t5_core t5_emulator)
    target_compile_options(${library} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-O3>)
endforeach()
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(packaging)

if(T5_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
