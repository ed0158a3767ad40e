file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
t5_add_library(t5_ui ${sources})
set_target_properties(t5_ui PROPERTIES AUTOMOC ON)
target_link_libraries(t5_ui PUBLIC t5_capture t5_codegen t5_families t5_link Qt6::Widgets
    PRIVATE Qt6::Svg)

set(resource_folder "${PROJECT_SOURCE_DIR}/resources")
file(GLOB_RECURSE resources CONFIGURE_DEPENDS
    "${resource_folder}/*.svg" "${resource_folder}/*.png" "${resource_folder}/*.t5proj")
qt_add_resources(t5_ui ui_resources PREFIX / BASE "${resource_folder}" FILES ${resources})
