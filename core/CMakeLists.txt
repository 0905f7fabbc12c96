pkg_check_modules(Highway REQUIRED IMPORTED_TARGET libhwy)

slotwise_library(slotwise_model model)

slotwise_library(slotwise_search search)
target_link_libraries(slotwise_search PUBLIC slotwise_model PRIVATE PkgConfig::Highway Threads::Threads)

# The hot loop's small functions inline into each other only within one translation unit.
file(GLOB hot_loop search/anneal/*.cpp search/state/*.cpp)
set_source_files_properties(${hot_loop} PROPERTIES UNITY_GROUP hot_loop)
file(GLOB phases search/*.cpp search/gentle/*.cpp search/repair/*.cpp search/run/*.cpp search/tabu/*.cpp)
set_source_files_properties(${phases} PROPERTIES UNITY_GROUP phases)
set_target_properties(slotwise_search PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)

slotwise_library(slotwise_analysis analysis)
target_link_libraries(slotwise_analysis PUBLIC slotwise_model)

add_subdirectory(io)
