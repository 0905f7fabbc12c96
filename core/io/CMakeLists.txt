pkg_check_modules(Formats REQUIRED IMPORTED_TARGET uchardet libzip xlsxwriter libical)

slotwise_library(slotwise_io .)
target_link_libraries(slotwise_io PUBLIC slotwise_rules slotwise_text PRIVATE PkgConfig::Formats)
slotwise_precompile(slotwise_io <QtCore>)

# The import's vocabulary is compiled in, as one string.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS import/vocabulary.txt)
file(READ import/vocabulary.txt vocabulary)
file(CONFIGURE OUTPUT embedded/vocabulary.inc CONTENT "R\"words(@vocabulary@)words\"\n" @ONLY)
target_include_directories(slotwise_io PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded)
