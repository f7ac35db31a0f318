add_executable(bezkit_write_manual ../cli/syntax.cpp)
bezkit_sources(bezkit_write_manual .)
set_target_properties(bezkit_write_manual PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
target_include_directories(bezkit_write_manual PRIVATE .. ${PROJECT_SOURCE_DIR}/adapters)
target_compile_options(bezkit_write_manual PRIVATE ${BEZKIT_GLUE_FLAGS})
target_link_libraries(bezkit_write_manual PRIVATE bezkit::commands fmt::fmt)

add_custom_command(OUTPUT bezkit.1 bezkit.bash COMMAND bezkit_write_manual bezkit.1 bezkit.bash
    DEPENDS bezkit_write_manual)
add_custom_target(bezkit_manual ALL DEPENDS bezkit.1 bezkit.bash)
add_dependencies(bezkit_product bezkit_manual)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/bezkit.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/bezkit.bash
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME bezkit)
