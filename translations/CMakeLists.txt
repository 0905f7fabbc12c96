file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent)

# An object library, since nothing refers to the resource and a linker would drop it from an archive.
add_library(slotwise_translations OBJECT)
target_link_libraries(slotwise_translations PRIVATE Qt6::Core)
qt_add_resources(slotwise_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
