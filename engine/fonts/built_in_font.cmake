# Qt knows GB2312 only where it was built with ICU, so the table comes from the system's converter.
add_executable(generate_gb2312_table fonts/generate_gb2312_table.cpp)
target_link_libraries(generate_gb2312_table PRIVATE t5_platform t5_warnings)
add_custom_command(
    OUTPUT gb2312_table.inc
    COMMAND generate_gb2312_table gb2312_table.inc
    DEPENDS generate_gb2312_table
    VERBATIM)

target_sources(t5_fonts PRIVATE gb2312_table.inc)
target_include_directories(t5_fonts PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")

add_executable(generate_built_in_font fonts/generate_built_in_font.cpp)
t5_set_up(generate_built_in_font t5_engine_headers)
target_link_libraries(generate_built_in_font PRIVATE t5_fonts t5_warnings)

# Debian has all sizes of Terminus in a file for each weight. Its author ships one for each size.
t5_find_font(T5_FONT_REGULAR terminus-normal.otb)
t5_find_font(T5_FONT_BOLD terminus-bold.otb)
set(terminus ${T5_FONT_REGULAR} ${T5_FONT_BOLD})
if(NOT T5_FONT_REGULAR OR NOT T5_FONT_BOLD)
    set(terminus "")
    foreach(size 12n 16n 20n 20b 24b 28b 32b)
        t5_require_font(T5_FONT_${size} ter-u${size}.* ter-u${size}_unicode.* ter-x${size}.*)
        list(APPEND terminus "${T5_FONT_${size}}")
    endforeach()
endif()
t5_require_font(T5_FONT_WIDE [Uu]nifont.otf unifont-[0-9]*.otf [Uu]nifont.ttf unifont-[0-9]*.ttf)

set(built_in_font "${CMAKE_CURRENT_BINARY_DIR}/built-in.hzk")
add_custom_command(
    OUTPUT "${built_in_font}"
    COMMAND generate_built_in_font "${built_in_font}" "${T5_FONT_WIDE}" ${terminus}
    DEPENDS generate_built_in_font "${T5_FONT_WIDE}" ${terminus}
    COMMENT "Generating the built-in font"
    VERBATIM)

# What needs that font is a library of its own, since the build runs the rest to make it.
t5_add_library(t5_built_in_font PRECOMPILED t5_engine_headers fonts/built_in_font.cpp fonts/font_builder.cpp)
target_link_libraries(t5_built_in_font PUBLIC t5_fonts)
get_target_property(folders t5_fonts T5_FOLDERS)
set_target_properties(t5_built_in_font PROPERTIES T5_FOLDERS "${folders}")

# The typefaces go in too, for the characters that a project adds to the font.
set_source_files_properties("${built_in_font}" PROPERTIES QT_RESOURCE_ALIAS built-in.hzk)
set_source_files_properties("${T5_FONT_WIDE}" PROPERTIES QT_RESOURCE_ALIAS universal)
foreach(file ${terminus})
    cmake_path(GET file FILENAME name)
    set_source_files_properties("${file}" PROPERTIES QT_RESOURCE_ALIAS terminus/${name})
endforeach()
foreach(pair Inter=Inter-Regular InterMedium=Inter-Medium InterBold=Inter-Bold
        MaterialDesignIcons=materialdesignicons-webfont)
    string(REGEX MATCH "(.+)=(.+)" pair ${pair})
    set(name ${CMAKE_MATCH_1})
    t5_require_font(T5_FONT_${name} ${CMAKE_MATCH_2}.[ot]tf)
    set_source_files_properties("${T5_FONT_${name}}" PROPERTIES QT_RESOURCE_ALIAS smooth/${name})
    list(APPEND smooth "${T5_FONT_${name}}")
endforeach()
# A DACAI takes a TrueType font, whose letters must be half an em wide.
t5_require_font(T5_FONT_DACAI TerminusTTF-[0-9]*.ttf TerminusTTF.ttf)
set_source_files_properties("${T5_FONT_DACAI}" PROPERTIES QT_RESOURCE_ALIAS dacai)
qt_add_resources(t5_built_in_font fonts PREFIX /fonts
    FILES "${built_in_font}" "${T5_FONT_WIDE}" "${T5_FONT_DACAI}" ${terminus} ${smooth})
