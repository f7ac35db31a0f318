find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

bezkit_library(commands commands)
target_include_directories(bezkit_commands PRIVATE . ${PROJECT_SOURCE_DIR}/adapters)
target_compile_definitions(bezkit_commands
    PRIVATE BEZKIT_VERSION="${PROJECT_VERSION}" INTERFACE BEZKIT_HAS_COMMANDS)
target_link_libraries(bezkit_commands
    PUBLIC bezkit::adapters
    PRIVATE fmt::fmt TKOffset $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

target_compile_options(bezkit_commands PRIVATE ${BEZKIT_GLUE_FLAGS})

if(NOT BEZKIT_WITH_HOSTS)
    return()
endif()

# Where DRAW finds the plugin, under the build tree and under an install prefix alike.
set(BEZKIT_DRAW_RESOURCES ${CMAKE_INSTALL_DATADIR}/bezkit)
file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
file(RELATIVE_PATH bin_to_resources ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/bezkit)

find_package(CLI11 REQUIRED)
add_executable(bezkit)
bezkit_sources(bezkit cli)
target_include_directories(bezkit PRIVATE . ${PROJECT_SOURCE_DIR}/adapters)
target_compile_options(bezkit PRIVATE ${BEZKIT_GLUE_FLAGS})
target_compile_definitions(bezkit PRIVATE
    BEZKIT_BIN_TO_LIB="${bin_to_lib}" BEZKIT_BIN_TO_RESOURCES="${bin_to_resources}")
target_link_libraries(bezkit PRIVATE bezkit::commands CLI11::CLI11 fmt::fmt)
# Start-up is mostly the loader searching one library after another for symbols. Naming first those
# that define the most saves a tenth of it.
check_linker_flag(CXX LINKER:--push-state,--no-as-needed,--pop-state BEZKIT_LINKER_KEEPS_ORDER)
foreach(toolkit IN ITEMS TKSTEPBase TKDESTEP TKIGES TKDEIGES TKernel TKBO TKXSBase TKGeomAlgo TKMath
        TKSTEPAttr TKSTEP TKV3d TKGeomBase TKG3d TKTopAlgo TKBool TKBRep TKShHealing TKService TKMesh)
    if(TARGET ${toolkit} AND OpenCASCADE_BUILD_SHARED_LIBS AND BEZKIT_LINKER_KEEPS_ORDER)
        target_link_options(bezkit PRIVATE
            LINKER:--push-state,--no-as-needed,$<TARGET_FILE:${toolkit}>,--pop-state)
    endif()
endforeach()
if(SKBUILD)
    install(TARGETS bezkit DESTINATION ${SKBUILD_SCRIPTS_DIR} COMPONENT wheel)
else()
    install(TARGETS bezkit)
endif()
add_dependencies(bezkit_programs bezkit)
add_subdirectory(manual)

if(BEZKIT_WITH_DRAW AND TARGET TKDraw)
    find_package(TCL QUIET)
endif()
if(TCL_FOUND)
    target_compile_definitions(bezkit PRIVATE BEZKIT_HAS_DRAW)
    add_library(bezkit_draw MODULE)
    bezkit_sources(bezkit_draw draw)
    set_target_properties(bezkit_draw PROPERTIES OUTPUT_NAME BezkitDraw)
    target_include_directories(bezkit_draw PRIVATE . ${PROJECT_SOURCE_DIR}/adapters)
    target_compile_options(bezkit_draw PRIVATE ${BEZKIT_GLUE_FLAGS})
    target_include_directories(bezkit_draw SYSTEM PRIVATE ${TCL_INCLUDE_PATH})
    target_link_libraries(bezkit_draw PRIVATE bezkit::commands TKDraw ${TCL_LIBRARY} fmt::fmt)
    bezkit_link_flags(bezkit_draw --no-undefined --exclude-libs,ALL)
    configure_file(draw/BezkitPlugin ${PROJECT_BINARY_DIR}/${BEZKIT_DRAW_RESOURCES}/BezkitPlugin COPYONLY)
    install(TARGETS bezkit_draw LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR})
    install(FILES draw/BezkitPlugin DESTINATION ${BEZKIT_DRAW_RESOURCES})
    # A DRAW in the same prefix looks here by itself.
    install(FILES draw/BezkitPlugin
        DESTINATION ${CMAKE_INSTALL_DATADIR}/opencascade/resources/DrawResources)
    add_dependencies(bezkit_programs bezkit_draw)
    set_property(GLOBAL APPEND PROPERTY BEZKIT_DEBIAN_DEPENDS occt-draw occt-misc)
else()
    set_source_files_properties(cli/run_draw.cpp PROPERTIES HEADER_FILE_ONLY ON)
    message(STATUS "No DRAW plugin: it needs BEZKIT_WITH_DRAW, an OCCT with DRAW, and Tcl's headers")
endif()

if(BEZKIT_WITH_PYTHON)
    add_subdirectory(python)
endif()
if(TARGET bezkit_python AND NOT SKBUILD)
    add_subdirectory(freecad)
endif()
