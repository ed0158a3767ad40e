t5_add_library(t5_core bitmap.cpp bytes.cpp surface.cpp)
