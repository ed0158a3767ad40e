t5_add_library(t5_emulator
    animator.cpp compositor.cpp data_memory.cpp display.cpp ean13_symbol.cpp finding_log.cpp
    findings.cpp painter.cpp panel.cpp panel_setup.cpp picture_memory.cpp qr_symbol.cpp raster.cpp
    text_layout.cpp)
target_link_libraries(t5_emulator PUBLIC t5_assets PRIVATE ZXing::ZXing)
