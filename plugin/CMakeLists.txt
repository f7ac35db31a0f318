find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

bezkit_library(commands commands)
target_include_directories(bezkit_commands PRIVATE . ${PROJECT_SOURCE_DIR}/adapters)
target_compile_definitions(bezkit_commands
    PRIVATE BEZKIT_VERSION="${PROJECT_VERSION}" INTERFACE BEZKIT_HAS_COMMANDS)
target_link_libraries(bezkit_commands
    PUBLIC bezkit::adapters
    PRIVATE fmt::fmt $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# This layer only passes data on, so the full optimiser would cost build time for nothing. GCC
# misjudges the unused alternatives of a std::variant that is moved.
set(BEZKIT_GLUE_OPTIONS $<$<CONFIG:Release>:-O1> $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
target_compile_options(bezkit_commands PRIVATE ${BEZKIT_GLUE_OPTIONS})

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
target_include_directories(bezkit PRIVATE .)
target_compile_options(bezkit PRIVATE ${BEZKIT_GLUE_OPTIONS})
target_compile_definitions(bezkit PRIVATE
    BEZKIT_BIN_TO_LIB="${bin_to_lib}" BEZKIT_BIN_TO_RESOURCES="${bin_to_resources}")
target_link_libraries(bezkit PRIVATE bezkit::commands CLI11::CLI11 fmt::fmt ${CMAKE_DL_LIBS})
# Start-up is mostly the loader searching one library after another for symbols. Naming first those
# that define the most saves a tenth of it.
foreach(toolkit IN ITEMS TKSTEPBase TKDESTEP TKIGES TKDEIGES TKernel TKBO TKXSBase TKGeomAlgo TKMath
        TKSTEPAttr TKSTEP TKV3d TKGeomBase TKG3d TKTopAlgo TKBool TKBRep TKShHealing TKService TKMesh)
    if(TARGET ${toolkit} AND OpenCASCADE_BUILD_SHARED_LIBS)
        target_link_options(bezkit PRIVATE
            LINKER:--push-state,--no-as-needed,$<TARGET_FILE:${toolkit}>,--pop-state)
    endif()
endforeach()
install(TARGETS bezkit)
add_dependencies(bezkit_product bezkit)
add_subdirectory(manual)

if(TARGET TKDraw)
    find_package(TCL REQUIRED)
    add_library(bezkit_draw MODULE)
    bezkit_sources(bezkit_draw draw)
    set_target_properties(bezkit_draw PROPERTIES OUTPUT_NAME BezkitDraw)
    target_include_directories(bezkit_draw PRIVATE .)
    target_compile_options(bezkit_draw PRIVATE ${BEZKIT_GLUE_OPTIONS})
    target_include_directories(bezkit_draw SYSTEM PRIVATE ${TCL_INCLUDE_PATH})
    target_link_libraries(bezkit_draw PRIVATE bezkit::commands TKDraw ${TCL_LIBRARY} fmt::fmt)
    target_link_options(bezkit_draw PRIVATE LINKER:--no-undefined LINKER:--exclude-libs,ALL)
    configure_file(draw/BezkitPlugin ${PROJECT_BINARY_DIR}/${BEZKIT_DRAW_RESOURCES}/BezkitPlugin COPYONLY)
    install(TARGETS bezkit_draw LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR})
    install(FILES draw/BezkitPlugin DESTINATION ${BEZKIT_DRAW_RESOURCES})
    # A DRAW in the same prefix looks here by itself.
    install(FILES draw/BezkitPlugin
        DESTINATION ${CMAKE_INSTALL_DATADIR}/opencascade/resources/DrawResources)
    add_dependencies(bezkit_product bezkit_draw)
    set_property(GLOBAL APPEND PROPERTY BEZKIT_DEBIAN_DEPENDS occt-draw occt-misc)
endif()

if(BEZKIT_WITH_PYTHON)
    add_subdirectory(python)
endif()
if(TARGET bezkit_python)
    add_subdirectory(freecad)
endif()
