# The build tree is laid out as an install prefix is, so the program finds its plugin in both.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR})
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR})
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(BEZKIT_CONFIG_DIR ${CMAKE_INSTALL_LIBDIR}/cmake/bezkit)

# Stock Python and DRAW need this environment to load a sanitized module of ours.
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=address")
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=libasan.so
        OUTPUT_VARIABLE runtime OUTPUT_STRIP_TRAILING_WHITESPACE)
    set(BEZKIT_HOST_ENVIRONMENT LD_PRELOAD=${runtime}:libstdc++.so.6 ASAN_OPTIONS=detect_leaks=0)
endif()

# Everything that is installed, without the tests.
add_custom_target(bezkit_product)
# What `bezkit` needs to run: itself, and the DRAW plugin where there is one.
add_custom_target(bezkit_programs)
add_dependencies(bezkit_product bezkit_programs)

# With CMAKE_UNITY_BUILD, each folder compiles as one unit, so that its headers are parsed once.
# Highway's kernels include themselves for each SIMD target, and so stay on their own.
function(bezkit_unity_groups target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    if(CMAKE_UNITY_BUILD)
        target_compile_options(${target} PRIVATE ${BEZKIT_UNITY_FLAGS})
    endif()
    foreach(source IN LISTS ARGN)
        file(STRINGS ${source} is_kernel REGEX "hwy/foreach_target.h")
        if(NOT is_kernel)
            cmake_path(GET source PARENT_PATH folder)
            cmake_path(GET folder FILENAME group)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
        endif()
    endforeach()
endfunction()

# bezkit_sources(TARGET FOLDER...): every .cpp file under the folders, with our compiler settings.
function(bezkit_sources target)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
    target_sources(${target} PRIVATE ${sources})
    bezkit_unity_groups(${target} ${sources})
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_compile_options(${target} PRIVATE ${BEZKIT_FLAGS})
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${BEZKIT_WERROR})
endfunction()

# bezkit_library(NAME FOLDER...): the layer bezkit::NAME, whose public headers are in include/.
function(bezkit_library name)
    add_library(bezkit_${name} STATIC)
    add_library(bezkit::${name} ALIAS bezkit_${name})
    set_target_properties(bezkit_${name} PROPERTIES EXPORT_NAME ${name})
    bezkit_sources(bezkit_${name} ${ARGN})
    target_include_directories(bezkit_${name} PUBLIC
        $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
        $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
    install(TARGETS bezkit_${name} EXPORT bezkit_${name})
    install(EXPORT bezkit_${name} NAMESPACE bezkit:: DESTINATION ${BEZKIT_CONFIG_DIR})
    install(DIRECTORY include/ TYPE INCLUDE)
    add_dependencies(bezkit_product bezkit_${name})
endfunction()

# bezkit_files(VARIABLE FOLDER DESTINATION [COMPONENT NAME]): copies the folder's files to that
# place in the build tree and in the prefix. A target must depend on the copies, which VARIABLE lists.
function(bezkit_files variable folder destination)
    cmake_path(ABSOLUTE_PATH folder NORMALIZE)
    file(GLOB_RECURSE files RELATIVE ${folder} CONFIGURE_DEPENDS
        ${folder}/*.py ${folder}/*.pyi ${folder}/*.svg ${folder}/py.typed)
    set(copies)
    foreach(file IN LISTS files)
        set(copy ${PROJECT_BINARY_DIR}/${destination}/${file})
        add_custom_command(OUTPUT ${copy}
            COMMAND ${CMAKE_COMMAND} -E copy ${folder}/${file} ${copy} DEPENDS ${folder}/${file})
        list(APPEND copies ${copy})
        cmake_path(GET file PARENT_PATH parent)
        install(FILES ${folder}/${file} DESTINATION ${destination}/${parent} ${ARGN})
    endforeach()
    set(${variable} ${copies} PARENT_SCOPE)
endfunction()
