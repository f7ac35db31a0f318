# The .deb. dpkg-shlibdeps finds the libraries that it needs, and each host adds what it needs
# besides to BEZKIT_DEBIAN_DEPENDS.
get_property(depends GLOBAL PROPERTY BEZKIT_DEBIAN_DEPENDS)
list(JOIN depends ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS freecad)

# Only for compiling against the libraries.
set(development
    libboost-dev libfmt-dev libhwy-dev libarchive-dev libexpat1-dev zlib1g-dev libtbb-dev
    libocct-data-exchange-dev libocct-draw-dev)
list(JOIN development ", " CPACK_DEBIAN_PACKAGE_SUGGESTS)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The bezkit project" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION
    "Converts the edges of STEP, IGES and BREP models to exact Bézier curves, and
edits, measures and draws them. Holds the bezkit program, a DRAW plugin, a
Python package, a FreeCAD workbench and the C++ libraries.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
if(TARGET bezkit_python)
    set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_LIST_DIR}/debian/prerm)
    set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
endif()

install(DIRECTORY docs TYPE DOC OPTIONAL)
install(FILES README.md TYPE DOC OPTIONAL)
include(CPack)
