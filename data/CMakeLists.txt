# `cmake --build TREE --target samples` writes the sample models here again.
add_executable(make_samples EXCLUDE_FROM_ALL)
bezkit_sources(make_samples make_samples)
target_include_directories(make_samples SYSTEM PRIVATE ${OpenCASCADE_INCLUDE_DIR})
target_link_libraries(make_samples PRIVATE
    ${BEZKIT_OCCT_MODELLING} ${BEZKIT_OCCT_EXCHANGE} TKPrim)

add_custom_target(samples COMMAND make_samples WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
