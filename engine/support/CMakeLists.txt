t5_add_library(t5_support
    csv.cpp diagnostic.cpp disk_cache.cpp file_transaction.cpp files.cpp number_ranges.cpp
    progress.cpp qt_images.cpp text_decoding.cpp)
target_link_libraries(t5_support PUBLIC t5_core Qt6::Core Qt6::Gui tl::expected)
