t5_add_library(t5_protocol
    decoder.cpp description.cpp encoder.cpp fields.cpp frame.cpp framer.cpp kernel.cpp
    memory_transfer.cpp number_format.cpp placement.cpp timing.cpp)
target_link_libraries(t5_protocol PUBLIC t5_core)
