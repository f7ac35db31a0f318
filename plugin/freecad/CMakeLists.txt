# The folder bezkit/ here is built as part of the Python package.
set(workbench ${CMAKE_INSTALL_DATADIR}/freecad/Mod/Bezkit)
bezkit_files(entry workbench ${workbench})
add_custom_target(bezkit_workbench ALL DEPENDS ${entry})
add_dependencies(bezkit_product bezkit_workbench)

# FreeCAD puts a workbench's folder on Python's path, so with this link it finds the package
# wherever the prefix is.
set(link ${PROJECT_BINARY_DIR}/${workbench}/bezkit)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${workbench})
file(RELATIVE_PATH to_package
    ${PROJECT_BINARY_DIR}/${workbench} ${PROJECT_BINARY_DIR}/${BEZKIT_PYTHON_DIR}/bezkit)
file(CREATE_LINK ${to_package} ${link} SYMBOLIC)
install(DIRECTORY ${link} DESTINATION ${workbench})
