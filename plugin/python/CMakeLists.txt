if(SKBUILD)
    set(need REQUIRED)
else()
    set(need QUIET)
endif()
find_package(Python 3.10 ${need} COMPONENTS Interpreter Development.Module NumPy)
if(Python_FOUND)
    find_package(pybind11 2.10 CONFIG ${need})
endif()
if(NOT pybind11_FOUND)
    message(STATUS "No Python package or workbench: they need Python's headers, NumPy and pybind11")
    return()
endif()

cmake_path(GET Python_SITEARCH FILENAME site_folder)
set(python_version ${Python_VERSION_MAJOR}.${Python_VERSION_MINOR})
if(SKBUILD)
    set(BEZKIT_PYTHON_DIR .)
else()
    set(BEZKIT_PYTHON_DIR lib/python${python_version}/${site_folder})
endif()
set(BEZKIT_PYTHON_DIR ${BEZKIT_PYTHON_DIR} PARENT_SCOPE)
set(site ${PROJECT_BINARY_DIR}/${BEZKIT_PYTHON_DIR})

Python_add_library(bezkit_python MODULE WITH_SOABI)
bezkit_sources(bezkit_python module)
set_target_properties(bezkit_python PROPERTIES
    OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${site}/bezkit CXX_VISIBILITY_PRESET hidden)
target_include_directories(bezkit_python PRIVATE .. ${PROJECT_SOURCE_DIR}/adapters)
target_compile_options(bezkit_python PRIVATE ${BEZKIT_GLUE_FLAGS})
target_link_libraries(bezkit_python PRIVATE bezkit::commands pybind11::headers fmt::fmt)
bezkit_link_flags(bezkit_python --exclude-libs,ALL)
set(destination ${BEZKIT_PYTHON_DIR}/bezkit COMPONENT wheel)
install(TARGETS bezkit_python LIBRARY DESTINATION ${destination})
bezkit_files(package bezkit ${destination})
bezkit_files(freecad ../freecad/bezkit ${destination})

# What the module was built for, which can be read where the module itself would not load.
configure_file(built_for.json.in ${site}/bezkit/built_for.json @ONLY)
install(FILES ${site}/bezkit/built_for.json DESTINATION ${destination})

set(stubs)
foreach(folder IN ITEMS bezkit bezkit/freecad bezkit/occt)
    list(APPEND stubs ${site}/${folder}/_commands.pyi)
    install(FILES ${site}/${folder}/_commands.pyi
        DESTINATION ${BEZKIT_PYTHON_DIR}/${folder} COMPONENT wheel)
endforeach()
add_custom_command(OUTPUT ${stubs}
    COMMAND ${CMAKE_COMMAND} -E env --modify PYTHONPATH=path_list_prepend:${site}
        ${BEZKIT_HOST_ENVIRONMENT}
        ${Python_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/stubs/write_stubs.py
    DEPENDS bezkit_python stubs/write_stubs.py ${package} ${freecad})
add_custom_target(bezkit_stubs ALL DEPENDS ${stubs})
add_dependencies(bezkit_product bezkit_stubs)

math(EXPR next_minor "${Python_VERSION_MINOR} + 1")
set_property(GLOBAL APPEND PROPERTY BEZKIT_DEBIAN_DEPENDS python3-numpy
    "python3 (>= ${python_version}~)" "python3 (<< ${Python_VERSION_MAJOR}.${next_minor})")
