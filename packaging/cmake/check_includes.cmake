# Fails if a file in FOLDER includes one of ours from outside it and the ALLOWED folders.

string(REPLACE "," "|" allowed "${FOLDER},${ALLOWED}")
file(GLOB_RECURSE files RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" ${FOLDER}/*.h ${FOLDER}/*.cpp)
foreach(file ${files})
    file(STRINGS ${file} lines REGEX "^#include \"[^\"]*/")
    list(FILTER lines EXCLUDE REGEX "\"(${allowed})/")
    foreach(line ${lines})
        message(SEND_ERROR "${file}: ${line}\n${FOLDER} may use only: ${ALLOWED}")
    endforeach()
endforeach()
