bezkit_test(commands commands bezkit::commands TKPrim)
target_include_directories(commands_tests PRIVATE ${PROJECT_SOURCE_DIR}/plugin)

# That Python has the packages that the tests use.
find_program(BEZKIT_TEST_PYTHON python3 HINTS ${BEZKIT_PYTHON_FOLDER} REQUIRED)

file(GLOB modules CONFIGURE_DEPENDS test_*.py)
foreach(module IN LISTS modules)
    cmake_path(GET module STEM name)
    string(REPLACE "test_" "plugin." name ${name})
    add_test(NAME ${name}
        COMMAND ${BEZKIT_TEST_PYTHON} -B -m pytest -v -rs -p no:cacheprovider ${module})
    # pytest ends with 5 when a whole module is skipped.
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 5 ENVIRONMENT
        "BEZKIT_BUILD_DIR=${PROJECT_BINARY_DIR};BEZKIT_SHARED_DIR=${BEZKIT_SHARED_DIR}")
endforeach()

if(BEZKIT_HOST_ENVIRONMENT)
    set_property(TEST plugin.draw plugin.install plugin.occt plugin.python plugin.python_methods
        plugin.python_pictures APPEND PROPERTY ENVIRONMENT ${BEZKIT_HOST_ENVIRONMENT})
    # With the sanitizer's runtime preloaded, FreeCAD hangs in setlocale before it loads anything.
    set_tests_properties(plugin.freecad PROPERTIES DISABLED ON)
endif()
