find_package(CLI11 REQUIRED)

file(GLOB cli_files CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(slotwise-cli ${cli_files})
target_link_libraries(slotwise-cli PRIVATE slotwise_generate slotwise_why slotwise_print slotwise_translations CLI11::CLI11)
# CLI11 is slow to optimise, and runs once.
set_source_files_properties(cli/main.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
slotwise_precompile(slotwise-cli <QtCore>)

add_executable(slotwise workbench/main.cpp)
target_link_libraries(slotwise PRIVATE slotwise_ui slotwise_translations)

install(TARGETS slotwise slotwise-cli)
