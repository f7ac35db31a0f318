# A project outside bezkit's. It finds an installed bezkit, or with -DBEZKIT_URL=... fetches one.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(BEZKIT_URL)
    include(FetchContent)
    FetchContent_Declare(bezkit GIT_REPOSITORY ${BEZKIT_URL} GIT_TAG origin/HEAD)
    FetchContent_MakeAvailable(bezkit)
elseif(NOT TARGET bezkit::algorithms)
    find_package(bezkit 1.0 REQUIRED)
endif()

add_executable(mathematics mathematics.cpp)
target_link_libraries(mathematics PRIVATE bezkit::algorithms)

if(TARGET bezkit::commands)
    add_executable(host host.cpp)
    target_link_libraries(host PRIVATE bezkit::commands)
endif()
