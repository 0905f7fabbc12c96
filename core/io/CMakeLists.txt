pkg_check_modules(Formats REQUIRED IMPORTED_TARGET uchardet libzip xlsxwriter libical)

slotwise_library(slotwise_io .)
target_link_libraries(slotwise_io PUBLIC slotwise_rules slotwise_text PRIVATE PkgConfig::Formats)
slotwise_precompile(slotwise_io <QtCore>)
