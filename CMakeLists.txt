cmake_minimum_required(VERSION 3.25)
project(bezkit VERSION 1.0.0 DESCRIPTION "Bézier curves for OpenCASCADE" LANGUAGES C CXX)

option(BEZKIT_WITH_OCCT "Build the adapters and the commands, if OCCT is found" ON)
option(BEZKIT_WITH_HOSTS "Build the program, the DRAW plugin and the Python parts"
    ${PROJECT_IS_TOP_LEVEL})
option(BEZKIT_WITH_PYTHON "Build the Python package and the workbench, if Python is found" ON)
option(BEZKIT_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
    option(BUILD_TESTING "Build the tests and the benchmarks" ON)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
    endif()
endif()

include(GNUInstallDirs)
include(cmake/Targets.cmake)

if(BEZKIT_WITH_OCCT)
    find_package(OpenCASCADE QUIET)
    if(NOT OpenCASCADE_FOUND)
        message(STATUS "OpenCASCADE was not found, so only bezkit::algorithms is built")
        set(BEZKIT_WITH_OCCT OFF)
    endif()
endif()

add_subdirectory(algorithms)
if(BEZKIT_WITH_OCCT)
    include(cmake/Occt.cmake)
    add_subdirectory(adapters)
    add_subdirectory(plugin)
endif()

include(cmake/Export.cmake)
if(PROJECT_IS_TOP_LEVEL AND TARGET bezkit)
    include(cmake/DebianPackage.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
