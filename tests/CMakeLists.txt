find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS unit_test_framework)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)

set(BEZKIT_SHARED_DIR ${PROJECT_SOURCE_DIR}/../shared CACHE PATH
    "A folder whose corpus/ holds real CAD files; tests on them are skipped without it")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

add_library(test_support STATIC)
bezkit_sources(test_support support)
# Each reference has its own `Real`.
set_target_properties(test_support PROPERTIES UNITY_BUILD OFF)
target_include_directories(test_support PUBLIC .)
target_link_libraries(test_support PUBLIC bezkit::algorithms Boost::unit_test_framework fmt::fmt)
target_compile_definitions(test_support PRIVATE
    BEZKIT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" BEZKIT_SHARED_DIR="${BEZKIT_SHARED_DIR}")

# bezkit_test(NAME FOLDER LIBRARY...): one Boost.Test program of the files under FOLDER.
function(bezkit_test name folder)
    add_executable(${name}_tests)
    bezkit_sources(${name}_tests ${folder})
    target_compile_options(${name}_tests PRIVATE ${BEZKIT_TEST_FLAGS})
    target_link_libraries(${name}_tests PRIVATE test_support ${ARGN})
    add_test(NAME ${name} COMMAND ${name}_tests)
endfunction()

bezkit_test(structure structure)
bezkit_test(algorithms algorithms hwy::hwy)

if(BEZKIT_WITH_OCCT)
    add_subdirectory(../data data)
    add_subdirectory(adapters)
    add_subdirectory(plugin)
    add_subdirectory(benchmarks)
    # For the lint's compile commands; plugin/test_install.py builds it as an outside project.
    add_subdirectory(consumer EXCLUDE_FROM_ALL)
endif()
