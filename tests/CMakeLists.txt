find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

slotwise_library(slotwise_test_support support)
target_link_libraries(slotwise_test_support PUBLIC slotwise_model GTest::gmock)
target_compile_definitions(slotwise_test_support PUBLIC SLOTWISE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# A test program from every source file in a folder, linked with the given libraries.
function(slotwise_tests name folder)
    file(GLOB files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_executable(${name} ${files})
    target_link_libraries(${name} PRIVATE slotwise_test_support ${ARGN})
    # Test code is not timed, and compiles three times faster without optimisation.
    target_compile_options(${name} PRIVATE -O0)
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
endfunction()

slotwise_tests(model_tests core/model GTest::gtest_main)
