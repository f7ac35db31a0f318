find_package(EXPAT 2.4 REQUIRED)
find_package(fmt REQUIRED)
find_package(Iconv REQUIRED)
find_package(LibArchive REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)

bezkit_library(adapters document drawing files formats model occt plot source system text)
target_include_directories(bezkit_adapters SYSTEM PUBLIC
    $<BUILD_INTERFACE:${OpenCASCADE_INCLUDE_DIR}>)
target_compile_definitions(bezkit_adapters INTERFACE BEZKIT_HAS_ADAPTERS)
target_include_directories(bezkit_adapters PRIVATE .)
target_link_libraries(bezkit_adapters
    PUBLIC bezkit::algorithms ${BEZKIT_OCCT_MODELLING}
    PRIVATE ${BEZKIT_OCCT_EXCHANGE} fmt::fmt Iconv::Iconv LibArchive::LibArchive EXPAT::EXPAT
        ZLIB::ZLIB ${CMAKE_DL_LIBS} $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# It defines a macro that must come before any of OCCT's headers.
set_source_files_properties(model/occt_crashes.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The plot page's own files are compiled in, in this order, so that the program needs no data files.
foreach(name IN ITEMS page.html page.css camera.js picture.js chart.js gestures.js sidebar.js
        probe.js slider.js viewer.js)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS plot/page/${name})
    file(READ plot/page/${name} text)
    string(REGEX MATCH "[a-z]+$" kind ${name})
    string(APPEND page_${kind} "${text}")
endforeach()
configure_file(plot/page/page_files.hpp.in generated/page_files.hpp @ONLY)
target_include_directories(bezkit_adapters PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
