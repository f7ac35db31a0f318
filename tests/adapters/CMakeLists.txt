find_package(ZLIB REQUIRED)

foreach(area IN ITEMS occt reading writing drawing)
    if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${area})
        bezkit_test(${area} ${area} bezkit::adapters ${BEZKIT_OCCT_EXCHANGE} TKPrim ZLIB::ZLIB)
        target_include_directories(${area}_tests PRIVATE ${PROJECT_SOURCE_DIR}/adapters)
    endif()
endforeach()
