cmake_minimum_required(VERSION 3.25)
project(Slotwise VERSION 1.1.0 DESCRIPTION "Workbench for university course timetabling" LANGUAGES CXX)

option(SLOTWISE_WERROR "Treat compiler warnings as errors" OFF)
option(SLOTWISE_TESTS "Build the tests" ON)
option(SLOTWISE_FUZZ "Build the libFuzzer program (needs Clang)" OFF)
option(SLOTWISE_TUNABLE "Take the search's fitted constants from the environment" OFF)
set(SLOTWISE_SANITIZE "" CACHE STRING "Sanitizers, as given to -fsanitize=")

# It stays on in a folder that CI's checks have used, so that the next plain build need not start again.
if(DEFINED ENV{SLOTWISE_WERROR})
    set_property(CACHE SLOTWISE_WERROR PROPERTY VALUE $ENV{SLOTWISE_WERROR})
endif()
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${SLOTWISE_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 sees an overlap in every "text" + std::string that is not there.
    add_compile_options(-Wno-restrict)
endif()
add_compile_definitions(QT_NO_KEYWORDS SLOTWISE_VERSION="${PROJECT_VERSION}")
if(SLOTWISE_SANITIZE)
    add_compile_options(-fsanitize=${SLOTWISE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${SLOTWISE_SANITIZE})
endif()

find_program(SLOTWISE_CCACHE ccache)
if(SLOTWISE_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # With paths from the project's root, every checkout can use the objects that another has compiled.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${SLOTWISE_CCACHE})
    add_compile_options(-ffile-prefix-map=${PROJECT_SOURCE_DIR}=.)
endif()

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts Svg PrintSupport LinguistTools)

# A static library of every source file under the given folders.
function(slotwise_library name)
    list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND "/*.h" OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${sources} ${headers})
    add_library(${name} STATIC ${files})
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR})
endfunction()

# Speeds up builds that compile file by file. The presets' unity builds do not need it.
function(slotwise_precompile target)
    if(NOT CMAKE_UNITY_BUILD)
        target_precompile_headers(${target} PRIVATE ${ARGN})
    endif()
endfunction()

add_subdirectory(core)
add_subdirectory(translations)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(resources)
if(SLOTWISE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
