find_package(Boost 1.74 REQUIRED CONFIG)
# Asked for 3.4, Eigen 5 would call itself unsuitable.
find_package(Eigen3 REQUIRED CONFIG)
if(Eigen3_VERSION VERSION_LESS 3.4)
    message(FATAL_ERROR "bezkit needs Eigen 3.4 or later, not ${Eigen3_VERSION}")
endif()
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)

bezkit_library(algorithms src)
target_include_directories(bezkit_algorithms PRIVATE src)
target_link_libraries(bezkit_algorithms
    PUBLIC Boost::headers
    PRIVATE fmt::fmt hwy::hwy $<BUILD_INTERFACE:Eigen3::Eigen>)
target_compile_options(bezkit_algorithms PRIVATE ${BEZKIT_NUMERIC_FLAGS})
