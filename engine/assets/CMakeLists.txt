# The font format is a library of its own, since the build runs it to make the built-in font.
t5_add_library(t5_font
    font/font.cpp font/gb2312.cpp font/qr_tables.cpp font/stock_typefaces.cpp font/typeface.cpp)
target_link_libraries(t5_font PUBLIC t5_protocol t5_support PRIVATE Freetype::Freetype)

add_executable(generate_built_in_font font/generate_built_in_font.cpp)
target_link_libraries(generate_built_in_font PRIVATE t5_font t5_warnings)

set(font_folders /usr/share/fonts/opentype/terminus /usr/share/fonts/opentype/unifont)
find_file(T5_FONT_REGULAR terminus-normal.otb PATHS ${font_folders} REQUIRED)
find_file(T5_FONT_BOLD terminus-bold.otb PATHS ${font_folders} REQUIRED)
find_file(T5_FONT_WIDE unifont.otf PATHS ${font_folders} REQUIRED)
set(font_sources "${T5_FONT_REGULAR}" "${T5_FONT_BOLD}" "${T5_FONT_WIDE}")
set(built_in_font "${CMAKE_CURRENT_BINARY_DIR}/built-in.hzk")
add_custom_command(
    OUTPUT "${built_in_font}"
    COMMAND generate_built_in_font ${font_sources} "${built_in_font}"
    DEPENDS generate_built_in_font ${font_sources}
    COMMENT "Generating the built-in font"
    VERBATIM)

t5_add_library(t5_assets
    dwin_set.cpp icon_conversion.cpp icon_library.cpp library_budget.cpp panel_config.cpp
    picture_conversion.cpp source_image.cpp
    font/built_in_font.cpp font/font_builder.cpp font/font_sheets.cpp font/glyph_slots.cpp
    font/text_encoding.cpp
    jpeg/jpeg_decoder.cpp jpeg/jpeg_encoder.cpp jpeg/jpeg_header.cpp jpeg/panel_jpeg.cpp
    jpeg/quantiser.cpp jpeg/spectrum.cpp)
target_link_libraries(t5_assets PUBLIC t5_font PRIVATE JPEG::JPEG PkgConfig::TurboJpeg)

# The typefaces go in too, for the characters that a project adds to the font.
set_source_files_properties("${built_in_font}" PROPERTIES QT_RESOURCE_ALIAS built-in.hzk)
set_source_files_properties("${T5_FONT_REGULAR}" PROPERTIES QT_RESOURCE_ALIAS regular)
set_source_files_properties("${T5_FONT_BOLD}" PROPERTIES QT_RESOURCE_ALIAS bold)
set_source_files_properties("${T5_FONT_WIDE}" PROPERTIES QT_RESOURCE_ALIAS universal)
qt_add_resources(t5_assets fonts PREFIX /fonts FILES "${built_in_font}" ${font_sources})
