cmake_minimum_required(VERSION 3.25)
project(bezkit VERSION 1.0.0 DESCRIPTION "Bézier curves for OpenCASCADE" LANGUAGES C CXX)

option(BEZKIT_WITH_OCCT "Build the adapters, the commands and their hosts" ON)
option(BEZKIT_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
    option(BUILD_TESTING "Build the tests and the benchmarks" ON)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
endif()

include(GNUInstallDirs)
include(cmake/Targets.cmake)

add_subdirectory(algorithms)
if(BEZKIT_WITH_OCCT)
    include(cmake/Occt.cmake)
    add_subdirectory(adapters)
    add_subdirectory(plugin)
endif()

if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
