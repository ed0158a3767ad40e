if(T5_FUZZ)
    add_compile_options(-O1 -fsanitize=fuzzer-no-link)
endif()
t5_add_precompiled(t5_engine_headers HEADERS ${t5_common_headers} LIBRARIES Qt6::Gui tl::expected)

# A library of a folder, which can include the folders that it USES and those that they can.
function(t5_add_folder name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" EXCEPT "USES;LIBRARIES")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp)
    if(arg_EXCEPT)
        list(FILTER sources EXCLUDE REGEX "/${name}/(${arg_EXCEPT})")
    endif()
    t5_add_library(t5_${name} PRECOMPILED t5_engine_headers ${sources})
    target_link_libraries(t5_${name} PUBLIC Qt6::Gui tl::expected PRIVATE ${arg_LIBRARIES})
    set(folders engine/${name})
    foreach(used ${arg_USES})
        get_target_property(theirs t5_${used} T5_FOLDERS)
        list(APPEND folders ${theirs})
        target_link_libraries(t5_${name} PUBLIC t5_${used})
    endforeach()
    list(REMOVE_DUPLICATES folders)
    set_target_properties(t5_${name} PROPERTIES T5_FOLDERS "${folders}")
    t5_limit_includes(t5_${name} ${folders})
endfunction()

# It needs no Qt, so a cross compiler alone can build and check the Windows versions.
file(GLOB sources CONFIGURE_DEPENDS platform/posix/*.cpp)
if(WIN32)
    file(GLOB sources CONFIGURE_DEPENDS platform/windows/*.cpp)
else()
    find_package(Iconv REQUIRED)
endif()
t5_add_library(t5_platform ${sources})
target_link_libraries(t5_platform PRIVATE $<IF:$<BOOL:${WIN32}>,shell32,Iconv::Iconv>)
set_target_properties(t5_platform PROPERTIES T5_FOLDERS engine/platform)
t5_limit_includes(t5_platform engine/platform engine/platform)

t5_add_folder(values)
t5_add_folder(pixels USES values)
t5_add_folder(diagnostics USES pixels)
t5_add_folder(text USES diagnostics platform)
t5_add_folder(files USES text)
t5_add_folder(images USES files LIBRARIES JPEG::JPEG PkgConfig::Rsvg PkgConfig::TurboJpeg ZLIB::ZLIB)
t5_add_folder(fonts USES images EXCEPT "generate_|built_in_font|font_builder"
    LIBRARIES Freetype::Freetype PkgConfig::Shaping ZXing::ZXing)
include(fonts/built_in_font.cmake)
t5_add_folder(panel USES built_in_font)
t5_add_folder(card USES panel LIBRARIES LibArchive::LibArchive)
t5_add_folder(link USES panel LIBRARIES Qt6::Network)
t5_add_folder(design USES panel LIBRARIES ZXing::ZXing)
t5_add_folder(t5uic1 USES card design link LIBRARIES ZLIB::ZLIB ZXing::ZXing)
t5_add_folder(t5l USES card design link LIBRARIES PkgConfig::Sound ZLIB::ZLIB ZXing::ZXing)
t5_add_folder(codegen USES t5l t5uic1)
t5_add_folder(families USES t5l t5uic1)

file(GLOB shapes CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" design/elements/*_shape.h)
list(TRANSFORM shapes REPLACE ".+" "#include \"\\0\"\n")
string(JOIN "" shapes ${shapes})
file(CONFIGURE OUTPUT generated/all_shapes.h CONTENT "${shapes}")
target_include_directories(t5_design PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated")

target_link_libraries(t5_link PUBLIC Qt6::SerialPort)
target_compile_definitions(t5_t5uic1 PRIVATE ZX_USE_UTF8)
t5_add_moc(t5_link link)
t5_add_moc(t5_t5uic1 t5uic1/host)
t5_optimise_lightly(t5_card t5_codegen t5_diagnostics t5_families t5_files t5_link t5_panel t5_text)

file(GLOB profiles CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/firmware/*.json")
qt_add_resources(t5_design firmware_profiles
    PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${profiles})

file(GLOB_RECURSE templates CONFIGURE_DEPENDS codegen/templates/*)
qt_add_resources(t5_codegen code_templates PREFIX /code BASE codegen/templates FILES ${templates})

set(catalogue "${PROJECT_SOURCE_DIR}/translations/t5studio_zh_CN.ts")
set(compiled "${CMAKE_CURRENT_BINARY_DIR}/t5studio_zh_CN.qm")
add_custom_command(
    OUTPUT "${compiled}"
    COMMAND Qt6::lrelease -silent "${catalogue}" -qm "${compiled}"
    DEPENDS "${catalogue}"
    VERBATIM)
qt_add_resources(t5_diagnostics catalogues
    PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES "${compiled}")
