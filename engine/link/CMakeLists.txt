t5_add_library(t5_link hex_parser.cpp pacing.cpp sender.cpp serial_port.cpp stream_reader.cpp)
set_target_properties(t5_link PROPERTIES AUTOMOC ON)
target_link_libraries(t5_link PUBLIC t5_project Qt6::SerialPort)
