include(GNUInstallDirs)

install(FILES linux/slotwise.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES linux/org.slotwise.Slotwise.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES linux/mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages RENAME slotwise.xml)
install(FILES icons/slotwise.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES linux/copyright ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/slotwise)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/slotwise)

# With gzip itself, since CMake's archives carry the time at which they were made.
function(slotwise_install_compressed name destination)
    set(source ${CMAKE_CURRENT_SOURCE_DIR}/linux/${name})
    set(compressed ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    execute_process(COMMAND gzip -9n INPUT_FILE ${source} OUTPUT_FILE ${compressed} COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${compressed} DESTINATION ${destination})
endfunction()
slotwise_install_compressed(slotwise.1 ${CMAKE_INSTALL_MANDIR}/man1)
slotwise_install_compressed(slotwise-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)
slotwise_install_compressed(changelog ${CMAKE_INSTALL_DATADIR}/doc/slotwise)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME slotwise)
set(CPACK_PACKAGE_CONTACT "Slotwise developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Imports courses and rooms from spreadsheets or FET files, finds a timetable,
lets you adjust it, and publishes it as PDF, web page, workbook or calendar.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded or read at run time, so no linker knows of them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, qt6-translations-l10n, fonts-dejavu-core, tzdata")
include(CPack)
