# A build with a conda environment's compiler takes everything from that environment. The system's
# libraries would often be found too, and be built against another C++ library or OCCT.
if(DEFINED ENV{CONDA_PREFIX} AND NOT DEFINED BEZKIT_ENVIRONMENT)
    file(TO_CMAKE_PATH "$ENV{CONDA_PREFIX}" prefix)
    cmake_path(IS_PREFIX prefix "${CMAKE_CXX_COMPILER}" NORMALIZE has_the_compiler)
    if(has_the_compiler)
        set(BEZKIT_ENVIRONMENT ${prefix} CACHE PATH "The conda environment that is built against")
    endif()
endif()

# So does a wheel for a conda environment's Python, whatever the compiler.
if(SKBUILD AND NOT DEFINED BEZKIT_ENVIRONMENT)
    file(REAL_PATH ${Python_EXECUTABLE} python)
    cmake_path(SET prefix NORMALIZE ${python}/../..)
    if(EXISTS ${prefix}/conda-meta)
        set(BEZKIT_ENVIRONMENT ${prefix})
    endif()
endif()

if(BEZKIT_ENVIRONMENT)
    list(PREPEND CMAKE_PREFIX_PATH ${BEZKIT_ENVIRONMENT})
    set(CMAKE_FIND_USE_CMAKE_SYSTEM_PATH OFF)
    set(CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH OFF)
    set(CMAKE_FIND_USE_PACKAGE_REGISTRY OFF)
    set(BEZKIT_PYTHON_FOLDER ${BEZKIT_ENVIRONMENT}/bin)
else()
    # FreeCAD embeds the system's Python, which may not be the first on the PATH.
    set(BEZKIT_PYTHON_FOLDER /usr/bin)
endif()

if(NOT DEFINED Python_EXECUTABLE AND EXISTS ${BEZKIT_PYTHON_FOLDER}/python3)
    set(Python_EXECUTABLE ${BEZKIT_PYTHON_FOLDER}/python3)
endif()
