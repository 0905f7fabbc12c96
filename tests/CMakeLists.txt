find_package(GTest REQUIRED)
find_package(benchmark REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(Ical REQUIRED IMPORTED_TARGET libical)
include(GoogleTest)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

slotwise_library(slotwise_test_support support)
target_link_libraries(slotwise_test_support PUBLIC slotwise_generate slotwise_io GTest::gmock)
target_compile_definitions(slotwise_test_support PRIVATE SLOTWISE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# Test code is not timed, and compiles much faster without optimisation.
target_compile_options(slotwise_test_support PUBLIC -O0)

# A test program from every source file in the FOLDERS, linked with the LIBRARIES. Its tests have its name as a label.
function(slotwise_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 given "" "" "FOLDERS;LIBRARIES")
    list(TRANSFORM given_FOLDERS APPEND /*.cpp)
    file(GLOB files CONFIGURE_DEPENDS ${given_FOLDERS})
    add_executable(${name} ${files})
    target_link_libraries(${name} PRIVATE slotwise_test_support ${given_LIBRARIES})
    # GoogleTest's headers take longer to compile than most tests do.
    set_target_properties(${name} PROPERTIES UNITY_BUILD_BATCH_SIZE 32)
    gtest_discover_tests(${name} DISCOVERY_TIMEOUT 120 PROPERTIES LABELS ${name})
endfunction()

slotwise_tests(core_tests FOLDERS core/model core/conflict core/score core/analysis core/search core/why
               LIBRARIES slotwise_why GTest::gtest_main)
slotwise_tests(io_tests FOLDERS core/io LIBRARIES slotwise_translations PkgConfig::Zip)
slotwise_precompile(io_tests <QtCore> <gmock/gmock.h>)
slotwise_tests(document_tests FOLDERS document LIBRARIES slotwise_document GTest::gtest_main)
slotwise_tests(ui_tests FOLDERS ui LIBRARIES slotwise_ui slotwise_translations Qt6::Test)
slotwise_precompile(ui_tests <QtWidgets> <QtTest> <gmock/gmock.h>)
slotwise_tests(app_tests FOLDERS app LIBRARIES GTest::gtest_main)
add_dependencies(app_tests slotwise-cli)
target_compile_definitions(app_tests PRIVATE SLOTWISE_CLI="$<TARGET_FILE:slotwise-cli>")

if(SLOTWISE_SANITIZE)
    target_compile_definitions(app_tests PRIVATE SLOTWISE_SANITIZED)
else()
    file(GLOB files CONFIGURE_DEPENDS bench/*.cpp)
    add_executable(benchmarks ${files})
    target_link_libraries(benchmarks PRIVATE slotwise_ui slotwise_translations benchmark::benchmark)
endif()

# Always compiled, so that it keeps up with the readers; linked only with libFuzzer.
add_library(fuzz_readers OBJECT fuzz/fuzz_readers.cpp)
target_link_libraries(fuzz_readers PUBLIC slotwise_generate slotwise_io PkgConfig::Zip PkgConfig::Ical)
target_compile_options(fuzz_readers PRIVATE -O0)
if(SLOTWISE_FUZZ)
    add_executable(fuzz)
    target_link_libraries(fuzz PRIVATE fuzz_readers)
    target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
endif()
