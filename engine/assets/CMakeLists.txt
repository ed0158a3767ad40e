# Qt knows GB2312 only where it was built with ICU, so the table comes from the system's converter.
add_executable(generate_gb2312_table font/generate_gb2312_table.cpp)
target_link_libraries(generate_gb2312_table PRIVATE t5_platform t5_warnings)
add_custom_command(
    OUTPUT gb2312_table.inc
    COMMAND generate_gb2312_table gb2312_table.inc
    DEPENDS generate_gb2312_table
    VERBATIM)

# The font format is a library of its own, since the build runs it to make the built-in font.
t5_add_library(t5_font PRECOMPILED t5_engine_headers gb2312_table.inc
    font/font.cpp font/gb2312.cpp font/qr_tables.cpp font/sign_room.cpp font/stock_typefaces.cpp
    font/typeface.cpp)
target_include_directories(t5_font PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(t5_font PUBLIC t5_protocol t5_support PRIVATE Freetype::Freetype)

add_executable(generate_built_in_font font/generate_built_in_font.cpp)
t5_set_up(generate_built_in_font t5_engine_headers)
target_link_libraries(generate_built_in_font PRIVATE t5_font t5_warnings)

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

file(GLOB sources CONFIGURE_DEPENDS *.cpp jpeg/*.cpp)
t5_add_library(t5_assets PRECOMPILED t5_engine_headers ${sources}
    font/built_in_font.cpp font/font_builder.cpp font/font_sheets.cpp font/glyph_slots.cpp
    font/text_encoding.cpp)
target_link_libraries(t5_assets PUBLIC t5_font
    PRIVATE JPEG::JPEG PkgConfig::Rsvg PkgConfig::TurboJpeg ZLIB::ZLIB)

# The typefaces go in too, for the characters that a project adds to the font.
set_source_files_properties("${built_in_font}" PROPERTIES QT_RESOURCE_ALIAS built-in.hzk)
set_source_files_properties("${T5_FONT_WIDE}" PROPERTIES QT_RESOURCE_ALIAS universal)
foreach(file ${terminus})
    cmake_path(GET file FILENAME name)
    set_source_files_properties("${file}" PROPERTIES QT_RESOURCE_ALIAS terminus/${name})
endforeach()
qt_add_resources(t5_assets fonts PREFIX /fonts FILES "${built_in_font}" "${T5_FONT_WIDE}" ${terminus})
