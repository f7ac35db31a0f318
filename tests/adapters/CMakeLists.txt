find_package(ZLIB REQUIRED)

add_library(adapters_test_support STATIC)
bezkit_sources(adapters_test_support support)
target_compile_options(adapters_test_support PRIVATE ${BEZKIT_TEST_FLAGS})
target_include_directories(adapters_test_support PUBLIC ${PROJECT_SOURCE_DIR}/adapters)
target_link_libraries(adapters_test_support PUBLIC
    test_support bezkit::adapters ${BEZKIT_OCCT_EXCHANGE} TKOffset TKPrim ZLIB::ZLIB)

foreach(area IN ITEMS drawing files formats model occt source system text)
    bezkit_test(${area} ${area} adapters_test_support)
endforeach()
