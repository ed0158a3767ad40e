file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
t5_add_library(t5_link ${sources})
set_target_properties(t5_link PROPERTIES AUTOMOC ON)
target_link_libraries(t5_link PUBLIC t5_project Qt6::SerialPort PRIVATE Qt6::Network)
