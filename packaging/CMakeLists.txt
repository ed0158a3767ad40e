include(GNUInstallDirs)

install(TARGETS t5studio t5studio-cli BUNDLE DESTINATION .)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/resources/examples"
    DESTINATION "${CMAKE_INSTALL_DATADIR}/t5studio"
    FILE_PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ
    PATTERN ".*" EXCLUDE)
set(doc_folder "${CMAKE_INSTALL_DATADIR}/doc/t5studio")
install(FILES "${PROJECT_SOURCE_DIR}/README.md" DESTINATION "${doc_folder}")
install(FILES "${PROJECT_SOURCE_DIR}/LICENSE" DESTINATION "${doc_folder}" RENAME copyright)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" "${PROJECT_BINARY_DIR}/licences"
    DESTINATION "${doc_folder}")

# What is built into the programs needs its licence beside them.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/licences")
foreach(package fonts-terminus fonts-terminus-otb fonts-unifont fonts-inter fonts-materialdesignicons-webfont
        libcli11-dev libexpected-dev)
    if(EXISTS "/usr/share/doc/${package}/copyright")
        configure_file("/usr/share/doc/${package}/copyright"
            "${PROJECT_BINARY_DIR}/licences/${package}.txt" COPYONLY)
    elseif(CMAKE_SYSTEM_NAME STREQUAL "Linux")
        message(WARNING "The licence of ${package} was not found. Add it to what you hand out.")
    endif()
endforeach()

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
endif()

install(FILES linux/t5studio.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
install(FILES linux/t5studio.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
install(FILES linux/org.t5studio.T5Studio.metainfo.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
install(FILES "${PROJECT_SOURCE_DIR}/resources/icons/app.svg"
    DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps" RENAME t5studio.svg)

foreach(page t5studio.1 t5studio-cli.1)
    add_custom_command(
        OUTPUT ${page}.gz
        COMMAND gzip -9nc "${CMAKE_CURRENT_SOURCE_DIR}/linux/${page}" > ${page}.gz
        DEPENDS linux/${page}
        VERBATIM)
    install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${page}.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endforeach()
add_custom_target(man_pages DEPENDS t5studio.1.gz t5studio-cli.1.gz)
add_dependencies(t5studio-cli man_pages)

set(T5_MAINTAINER "T5 Studio developers" CACHE STRING "Who answers for the package, as NAME <ADDRESS>")
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME t5studio)
set(CPACK_PACKAGE_CONTACT "${T5_MAINTAINER}")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "studio and emulator for DWIN serial displays")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Lay out screens for a DWIN T5UIC1 display, such as that of the Ender-3 V2, see
what the panel will show, export its SD card, and mirror to it over a serial
port. It also opens, checks and emulates the sets of T5L (DGUS II) panels.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plug-ins and fonts, which no linker sees. The command line needs the offscreen platform too.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-image-formats-plugins, fonts-dejavu-core, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk | fonts-wqy-microhei")
include(CPack)
