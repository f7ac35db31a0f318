find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)

bezkit_library(algorithms src)
target_include_directories(bezkit_algorithms PRIVATE src)
target_link_libraries(bezkit_algorithms
    PUBLIC Boost::headers
    PRIVATE fmt::fmt hwy::hwy $<BUILD_INTERFACE:Eigen3::Eigen>)
# No code reads errno, and without it a square root is one instruction. Results do not change.
target_compile_options(bezkit_algorithms PRIVATE -fno-math-errno)
# In a unit as large as a whole folder, GCC would stop inlining even the arithmetic of points.
target_compile_options(bezkit_algorithms PRIVATE
    $<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=300>)
