pkg_check_modules(Highway REQUIRED IMPORTED_TARGET libhwy)

slotwise_library(slotwise_model model)

slotwise_library(slotwise_rules rules)
target_link_libraries(slotwise_rules PUBLIC slotwise_model)

slotwise_library(slotwise_score score)
target_link_libraries(slotwise_score PUBLIC slotwise_model)

slotwise_library(slotwise_conflict conflict)
target_link_libraries(slotwise_conflict PUBLIC slotwise_model)

slotwise_library(slotwise_evaluator evaluator)
target_link_libraries(slotwise_evaluator PUBLIC slotwise_conflict slotwise_score)

slotwise_library(slotwise_generate generate)
target_link_libraries(slotwise_generate PUBLIC slotwise_rules)

slotwise_library(slotwise_analysis analysis)
target_link_libraries(slotwise_analysis PUBLIC slotwise_evaluator)

slotwise_library(slotwise_search search)
target_link_libraries(slotwise_search PUBLIC slotwise_evaluator PRIVATE slotwise_rules PkgConfig::Highway Threads::Threads)
target_compile_definitions(slotwise_search PRIVATE $<$<BOOL:${SLOTWISE_TUNABLE}>:SLOTWISE_TUNABLE>)
# A hot loop's small functions inline into each other only within one translation unit.
file(GLOB bitplane search/bitplane/*.cpp)
set_source_files_properties(${bitplane} PROPERTIES UNITY_GROUP bitplane)
file(GLOB general search/general/*.cpp)
set_source_files_properties(${general} PROPERTIES UNITY_GROUP general)
file(GLOB drivers search/*.cpp search/anneal/*.cpp search/gentle/*.cpp search/path/*.cpp search/repair/*.cpp search/run/*.cpp search/tabu/*.cpp)
set_source_files_properties(${drivers} PROPERTIES UNITY_GROUP drivers)
set_target_properties(slotwise_search PROPERTIES UNITY_BUILD_MODE GROUP)
if(NOT CMAKE_BUILD_TYPE STREQUAL Debug)
    set_target_properties(slotwise_search PROPERTIES UNITY_BUILD ON)
endif()

slotwise_library(slotwise_text text)
target_link_libraries(slotwise_text PUBLIC slotwise_analysis Qt6::Core)
slotwise_precompile(slotwise_text <QtCore>)

slotwise_library(slotwise_why why)
target_link_libraries(slotwise_why PUBLIC slotwise_search slotwise_text)

add_subdirectory(io)

if(SLOTWISE_SANITIZE)
    # The tests spend their time in these. The rest compiles much sooner without optimisation.
    foreach(layer model rules score conflict evaluator analysis search)
        target_compile_options(slotwise_${layer} PRIVATE -O1)
    endforeach()
    # A linker keeps the first copy of an inline function, so the optimised ones must come before a test's own.
    foreach(layer conflict evaluator analysis search)
        target_link_options(slotwise_${layer} INTERFACE LINKER:--whole-archive,$<TARGET_FILE:slotwise_${layer}>,--no-whole-archive)
    endforeach()
endif()
if(SLOTWISE_FUZZ)
    # The fuzzer is guided by the readers, and by the model's checks of what they have read.
    target_compile_options(slotwise_io PRIVATE -fsanitize=fuzzer-no-link)
    target_compile_options(slotwise_model PRIVATE -fsanitize=fuzzer-no-link)
endif()
