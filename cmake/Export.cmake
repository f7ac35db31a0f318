# What find_package(bezkit) reads, beside the files that bezkit_library exports.
include(CMakePackageConfigHelpers)
write_basic_package_version_file(bezkitConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/bezkitConfig.cmake cmake/Occt.cmake
    ${PROJECT_BINARY_DIR}/bezkitConfigVersion.cmake DESTINATION ${BEZKIT_CONFIG_DIR})
