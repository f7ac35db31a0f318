find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
    message(STATUS "Google Benchmark was not found, so there is no bezkit_bench")
    return()
endif()
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)

add_executable(bezkit_bench EXCLUDE_FROM_ALL)
bezkit_sources(bezkit_bench suite)
# Each side is optimised on its own, as a user's program would be.
set_target_properties(bezkit_bench PROPERTIES UNITY_BUILD OFF)
target_include_directories(bezkit_bench PRIVATE suite)
target_link_libraries(bezkit_bench PRIVATE test_support bezkit::commands ${BEZKIT_OCCT_EXCHANGE}
    TKOffset benchmark::benchmark hwy::hwy nlohmann_json::nlohmann_json Threads::Threads)
# Google Benchmark wants a unit after a time from 1.8 on, and refuses one before.
target_compile_definitions(bezkit_bench PRIVATE
    SECONDS_SUFFIX="$<$<VERSION_GREATER_EQUAL:${benchmark_VERSION},1.8>:s>")
if(TARGET bezkit)
    add_dependencies(bezkit_bench bezkit)
    target_compile_definitions(bezkit_bench PRIVATE BEZKIT_PROGRAM="$<TARGET_FILE:bezkit>")
endif()

find_package(PkgConfig QUIET)
if(PkgConfig_FOUND)
    pkg_check_modules(lib2geom QUIET IMPORTED_TARGET 2geom)
endif()
if(lib2geom_FOUND)
    bezkit_sources(bezkit_bench lib2geom)
    target_link_libraries(bezkit_bench PRIVATE PkgConfig::lib2geom)
else()
    message(STATUS "lib2geom was not found, so bezkit_bench runs without it")
endif()

if(TARGET bezkit_stubs)
    bezkit_sources(bezkit_bench python)
    add_dependencies(bezkit_bench bezkit_stubs)
    set_property(SOURCE python/python_rows.cpp PROPERTY COMPILE_DEFINITIONS
        PYTHON_PROGRAM="${BEZKIT_TEST_PYTHON}" PYTHON_SITE="$<TARGET_FILE_DIR:bezkit_python>/..")
else()
    message(STATUS "There is no Python package, so bezkit_bench runs without its methods")
endif()

# The programs that the rows on whole conversions run.
add_executable(resources_of EXCLUDE_FROM_ALL programs/resources_of.cpp)
add_executable(plain_step_to_step EXCLUDE_FROM_ALL programs/plain_step_to_step.cpp)
target_include_directories(plain_step_to_step SYSTEM PRIVATE ${OpenCASCADE_INCLUDE_DIR})
target_link_libraries(plain_step_to_step PRIVATE ${BEZKIT_OCCT_EXCHANGE})
add_executable(plain_read EXCLUDE_FROM_ALL programs/plain_read.cpp)
target_include_directories(plain_read SYSTEM PRIVATE ${OpenCASCADE_INCLUDE_DIR})
target_link_libraries(plain_read PRIVATE ${BEZKIT_OCCT_EXCHANGE})
add_executable(load_occt EXCLUDE_FROM_ALL programs/load_occt.cpp)
target_link_libraries(load_occt PRIVATE ${BEZKIT_OCCT_EXCHANGE})
bezkit_link_flags(load_occt --no-as-needed)
bezkit_link_flags(plain_read --no-as-needed)
add_dependencies(bezkit_bench resources_of plain_read plain_step_to_step load_occt)
target_compile_definitions(bezkit_bench PRIVATE
    RESOURCES_OF_PROGRAM="$<TARGET_FILE:resources_of>"
    LOAD_OCCT_PROGRAM="$<TARGET_FILE:load_occt>"
    PLAIN_READ_PROGRAM="$<TARGET_FILE:plain_read>"
    PLAIN_STEP_PROGRAM="$<TARGET_FILE:plain_step_to_step>")
