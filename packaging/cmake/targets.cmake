# How our targets are compiled. Nearly all the time of compiling a file by itself goes into the
# headers of Qt and the standard library, so those are precompiled, and files go in small units.

set(T5_UNIT_SIZE 12 CACHE STRING "The most files of a folder that are compiled as one")

find_program(T5_CCACHE ccache)
if(T5_CCACHE)
    # With paths relative to the checkout, a second checkout is served from the cache too.
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}"
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
        CCACHE_DEPEND=1 CCACHE_COMPRESSLEVEL=-3 "${T5_CCACHE}")
endif()

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    include(CheckLinkerFlag)
    check_linker_flag(CXX -fuse-ld=mold T5_HAS_MOLD)
    add_link_options($<$<BOOL:${T5_HAS_MOLD}>:-fuse-ld=mold>)
endif()

add_library(t5_warnings INTERFACE)
if(MSVC)
    target_compile_options(t5_warnings INTERFACE /W4 $<$<BOOL:${T5_WARNINGS_AS_ERRORS}>:/WX>)
    add_compile_options(/utf-8 /bigobj)
else()
    target_compile_options(t5_warnings INTERFACE
        -Wall -Wextra -Wconversion $<$<BOOL:${T5_WARNINGS_AS_ERRORS}>:-Werror>)
    # Some libraries ask for -pthread, and a precompiled header must agree with all its users.
    # GCC takes the files of a unit for headers, and warns of their anonymous namespaces.
    add_compile_options(-pthread "-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/="
        $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>
        $<$<BOOL:${MINGW}>:-Wa,-mbig-obj>
        "$<$<CXX_COMPILER_ID:Clang,AppleClang>:SHELL:-Xclang -fno-pch-timestamp>")
endif()

# GCC drops a precompiled header if these differ: the -m flags with the level of optimisation, and
# -fPIC between libraries and programs. Qt 6.4 asks for that itself.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    include(CheckCXXCompilerFlag)
    check_cxx_compiler_flag(-munroll-only-small-loops T5_HAS_SMALL_UNROLL)
    if(T5_HAS_SMALL_UNROLL)
        add_compile_options(-munroll-only-small-loops -mvzeroupper)
    endif()
    if(NOT WIN32 AND Qt6_VERSION VERSION_GREATER_EQUAL 6.5)
        add_compile_options(-fPIC)
    endif()
endif()

# Includes start at the top of the repository: "engine/panel/device.h".
include_directories("${PROJECT_SOURCE_DIR}")
add_compile_definitions(QT_NO_KEYWORDS)

# These wait for the user or the disk, and -Og compiles them in half the time of -O2.
set(t5_light "$<$<AND:$<CONFIG:Release>,$<NOT:$<BOOL:${MSVC}>>>:-Og>")
set(t5_light_folders "^(app_|engine_(codegen|design_edit|t5uic1_import|t5l_check)|\
ui_(card|designer|device|editors|properties|t5l|t5uic1|window))")

# A unit never spans folders, so a new file leaves the other folders' units in the cache. The names
# that a file keeps to itself must differ from those of its neighbours.
function(t5_compile_in_units target)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    set(folders "")
    foreach(source ${sources})
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(RELATIVE_PATH source BASE_DIRECTORY "${PROJECT_SOURCE_DIR}" OUTPUT_VARIABLE path)
        cmake_path(GET path PARENT_PATH folder)
        string(MAKE_C_IDENTIFIER "${folder}" folder)
        list(APPEND folders ${folder})
        list(APPEND in_${folder} "${source}")
    endforeach()
    list(REMOVE_DUPLICATES folders)
    foreach(folder ${folders})
        list(LENGTH in_${folder} count)
        math(EXPR units "(${count} + ${T5_UNIT_SIZE} - 1) / ${T5_UNIT_SIZE}")
        set(index 0)
        foreach(source ${in_${folder}})
            math(EXPR unit "${index} * ${units} / ${count}")
            math(EXPR index "${index} + 1")
            set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${folder}_${unit})
            set(file "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${folder}_${unit}_cxx.cxx")
            if(folder MATCHES "${t5_light_folders}")
                set_source_files_properties("${file}" PROPERTIES COMPILE_OPTIONS "${t5_light}")
            elseif(folder MATCHES "^engine_(pixels|t5uic1_emulator)")
                # At -O2, GCC 12 leaves the loops over rows of pixels unvectorised.
                set_source_files_properties("${file}" PROPERTIES
                    COMPILE_OPTIONS "$<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU>>:-O3>")
            endif()
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

# Precompiles HEADERS for the targets that name this one after PRECOMPILED. None of ours is among
# them, so it is built once.
function(t5_add_precompiled name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "HEADERS;LIBRARIES")
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} OBJECT "${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp")
    target_link_libraries(${name} PRIVATE ${arg_LIBRARIES})
    list(TRANSFORM arg_HEADERS REPLACE ".+" "<\\0>")
    target_precompile_headers(${name} PRIVATE ${arg_HEADERS})
endfunction()

function(t5_set_up target precompiled)
    t5_compile_in_units(${target})
    if(precompiled)
        target_precompile_headers(${target} REUSE_FROM ${precompiled})
    endif()
endfunction()

# t5_add_library(NAME [PRECOMPILED TARGET] SOURCE...)
function(t5_add_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" PRECOMPILED "")
    add_library(${name} STATIC ${arg_UNPARSED_ARGUMENTS})
    t5_set_up(${name} "${arg_PRECOMPILED}")
    target_link_libraries(${name} PRIVATE t5_warnings)
endfunction()

# Has the build of `target` fail if `folder` includes any but the folders that follow.
function(t5_limit_includes target folder)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS
        "${PROJECT_SOURCE_DIR}/${folder}/*.h" "${PROJECT_SOURCE_DIR}/${folder}/*.cpp")
    list(JOIN ARGN "," allowed)
    string(MAKE_C_IDENTIFIER "${folder}" name)
    set(stamp "${CMAKE_CURRENT_BINARY_DIR}/${name}.checked")
    add_custom_command(
        OUTPUT "${stamp}"
        COMMAND "${CMAKE_COMMAND}" -DFOLDER=${folder} -DALLOWED=${allowed}
            -P packaging/cmake/check_includes.cmake
        COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
        WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
        DEPENDS ${files} "${CMAKE_CURRENT_LIST_FILE}"
        COMMENT "Checking what ${folder} includes"
        VERBATIM)
    target_sources(${target} PRIVATE "${stamp}")
endfunction()

# As AUTOMOC, in a tenth of its time, since moc is not shown Qt's headers and needs none of them.
function(t5_add_moc target folder)
    file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" ${folder}/*.h)
    set(includes "")
    foreach(header ${headers})
        string(MAKE_C_IDENTIFIER "${header}" name)
        add_custom_command(
            OUTPUT ${name}.moc
            COMMAND Qt6::moc --no-notes -f ${header} -o "${CMAKE_CURRENT_BINARY_DIR}/${name}.moc" ${header}
            WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
            DEPENDS "${PROJECT_SOURCE_DIR}/${header}"
            COMMENT "Running moc on ${header}"
            VERBATIM)
        target_sources(${target} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/${name}.moc")
        string(APPEND includes "#include \"${name}.moc\"\n")
    endforeach()
    file(CONFIGURE OUTPUT ${target}_mocs.cpp CONTENT "${includes}")
    target_sources(${target} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/${target}_mocs.cpp")
    set_source_files_properties("${CMAKE_CURRENT_BINARY_DIR}/${target}_mocs.cpp"
        PROPERTIES COMPILE_OPTIONS "${t5_light}")
endfunction()

# For code that spends its time in Qt or waiting for the user. It compiles in two thirds of the time.
function(t5_optimise_lightly)
    foreach(target ${ARGN})
        target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<BOOL:${MSVC}>>>:-O1>)
    endforeach()
endfunction()

set(t5_common_headers
    algorithm array bitset chrono cmath deque functional map memory mutex optional ranges set span
    string unordered_map variant vector tl/expected.hpp
    QColor QCoreApplication QDir QFileInfo QHash QImage QJsonArray QJsonObject QMap
    QRegularExpression QSet QStringList QTimer)
