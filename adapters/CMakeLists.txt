find_package(fmt REQUIRED)
find_package(LibArchive REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)

bezkit_library(adapters document occt formats)
target_include_directories(bezkit_adapters SYSTEM PUBLIC ${OpenCASCADE_INCLUDE_DIR})
target_include_directories(bezkit_adapters PRIVATE .)
target_link_libraries(bezkit_adapters
    PUBLIC bezkit::algorithms ${BEZKIT_OCCT_MODELLING}
    PRIVATE ${BEZKIT_OCCT_EXCHANGE} fmt::fmt LibArchive::LibArchive pugixml::pugixml ZLIB::ZLIB
        $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
