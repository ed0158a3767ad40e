t5_add_library(t5_bundle
    clone_check.cpp code_scanner.cpp file_tree.cpp folder_export.cpp project_check.cpp
    screen_check.cpp set_check.cpp set_loader.cpp)
target_link_libraries(t5_bundle PUBLIC t5_project PRIVATE QuaZip::QuaZip ZXing::ZXing)
target_compile_definitions(t5_bundle PRIVATE ZX_USE_UTF8)
