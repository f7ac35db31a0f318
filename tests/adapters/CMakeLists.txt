find_package(ZLIB REQUIRED)

add_library(adapters_test_support STATIC)
bezkit_sources(adapters_test_support support)
target_compile_options(adapters_test_support PRIVATE -O0)
target_link_libraries(adapters_test_support PUBLIC
    test_support bezkit::adapters ${BEZKIT_OCCT_EXCHANGE} TKPrim)

foreach(area IN ITEMS occt reading writing drawing)
    bezkit_test(${area} ${area} adapters_test_support ZLIB::ZLIB)
    target_include_directories(${area}_tests PRIVATE ${PROJECT_SOURCE_DIR}/adapters)
endforeach()
