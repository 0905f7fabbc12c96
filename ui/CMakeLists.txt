# Apart from the rest, so that slotwise-cli can write a PDF without widgets.
slotwise_library(slotwise_print print)
target_link_libraries(slotwise_print PUBLIC slotwise_io Qt6::Gui)

# The project, the search and what is on show. It links no widgets, so it can have no dialogs.
slotwise_library(slotwise_document document)
set_target_properties(slotwise_document PROPERTIES AUTOMOC ON)
target_link_libraries(slotwise_document PUBLIC slotwise_search slotwise_io Qt6::Gui)
slotwise_precompile(slotwise_document <QtCore>)

slotwise_library(slotwise_ui common grid charts panels dialogs editors window)
set_target_properties(slotwise_ui PROPERTIES AUTOMOC ON)
target_link_libraries(slotwise_ui PUBLIC slotwise_generate slotwise_document slotwise_why slotwise_print Qt6::Widgets Qt6::Charts
                      PRIVATE Qt6::Svg Qt6::PrintSupport)
slotwise_precompile(slotwise_ui <QtWidgets> <QtCharts>)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(slotwise_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
