# FreeCAD embeds the system's Python, which may not be the first on the PATH.
if(NOT DEFINED Python_EXECUTABLE AND EXISTS /usr/bin/python3)
    set(Python_EXECUTABLE /usr/bin/python3)
endif()
find_package(Python 3.10 QUIET COMPONENTS Interpreter Development.Module NumPy)
if(Python_FOUND)
    find_package(pybind11 2.10 CONFIG QUIET)
endif()
if(NOT pybind11_FOUND)
    message(STATUS "No Python package or workbench: they need Python's headers, NumPy and pybind11")
    return()
endif()

cmake_path(GET Python_SITEARCH FILENAME site_folder)
set(python_version ${Python_VERSION_MAJOR}.${Python_VERSION_MINOR})
set(BEZKIT_PYTHON_DIR lib/python${python_version}/${site_folder})
set(BEZKIT_PYTHON_DIR ${BEZKIT_PYTHON_DIR} PARENT_SCOPE)
set(site ${PROJECT_BINARY_DIR}/${BEZKIT_PYTHON_DIR})

Python_add_library(bezkit_python MODULE WITH_SOABI)
bezkit_sources(bezkit_python module)
set_target_properties(bezkit_python PROPERTIES
    OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${site}/bezkit CXX_VISIBILITY_PRESET hidden)
target_include_directories(bezkit_python PRIVATE .. ${PROJECT_SOURCE_DIR}/adapters)
target_compile_options(bezkit_python PRIVATE ${BEZKIT_GLUE_OPTIONS})
target_link_libraries(bezkit_python PRIVATE bezkit::commands pybind11::headers fmt::fmt)
target_link_options(bezkit_python PRIVATE LINKER:--exclude-libs,ALL)
install(TARGETS bezkit_python LIBRARY DESTINATION ${BEZKIT_PYTHON_DIR}/bezkit)
bezkit_files(package bezkit ${BEZKIT_PYTHON_DIR}/bezkit)
bezkit_files(freecad ../freecad/bezkit ${BEZKIT_PYTHON_DIR}/bezkit)

set(stubs ${site}/bezkit/_commands.pyi ${site}/bezkit/freecad/_commands.pyi)
add_custom_command(OUTPUT ${stubs}
    COMMAND ${CMAKE_COMMAND} -E env PYTHONPATH=${site} ${BEZKIT_HOST_ENVIRONMENT}
        ${Python_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/stubs/write_stubs.py ${stubs}
    DEPENDS bezkit_python stubs/write_stubs.py ${package} ${freecad})
add_custom_target(bezkit_stubs ALL DEPENDS ${stubs})
install(FILES ${site}/bezkit/_commands.pyi DESTINATION ${BEZKIT_PYTHON_DIR}/bezkit)
install(FILES ${site}/bezkit/freecad/_commands.pyi DESTINATION ${BEZKIT_PYTHON_DIR}/bezkit/freecad)
add_dependencies(bezkit_product bezkit_stubs)

math(EXPR next_minor "${Python_VERSION_MINOR} + 1")
set_property(GLOBAL APPEND PROPERTY BEZKIT_DEBIAN_DEPENDS python3-numpy
    "python3 (>= ${python_version}~)" "python3 (<< ${Python_VERSION_MAJOR}.${next_minor})")
