# Every compiler and linker flag of ours, each used only where the toolchain has it.
include(CheckCXXCompilerFlag)
include(CheckLinkerFlag)

# bezkit_known_flags(VARIABLE FLAG...): those that the compiler takes.
function(bezkit_known_flags variable)
    set(CMAKE_REQUIRED_QUIET ON)
    if(NOT MSVC)
        set(CMAKE_REQUIRED_FLAGS -Werror) # Clang only warns of a flag that it has no use for.
    endif()
    set(known)
    foreach(flag IN LISTS ARGN)
        # GCC accepts any -Wno- flag in silence, so ask for the warning itself.
        string(REGEX REPLACE "^-Wno-" "-W" question ${flag})
        string(MAKE_C_IDENTIFIER "BEZKIT_HAS${flag}" answer)
        check_cxx_compiler_flag(${question} ${answer})
        if(${answer})
            list(APPEND known ${flag})
        endif()
    endforeach()
    set(${variable} ${known} PARENT_SCOPE)
endfunction()

# bezkit_link_flags(TARGET FLAG...): adds those that the linker takes.
function(bezkit_link_flags target)
    set(CMAKE_REQUIRED_QUIET ON)
    foreach(flag IN LISTS ARGN)
        string(MAKE_C_IDENTIFIER "BEZKIT_LINKER_HAS${flag}" answer)
        check_linker_flag(CXX LINKER:${flag} ${answer})
        if(${answer})
            target_link_options(${target} PRIVATE LINKER:${flag})
        endif()
    endforeach()
endfunction()

if(MSVC)
    set(BEZKIT_FLAGS /W4 /utf-8 /bigobj /DNOMINMAX)
else()
    bezkit_known_flags(BEZKIT_FLAGS -Wall -Wextra -fno-semantic-interposition)
endif()

# GCC takes the sources of a unity build for headers, where anonymous namespaces would be a fault.
bezkit_known_flags(BEZKIT_UNITY_FLAGS -Wno-subobject-linkage)

# No code reads errno, and without it a square root is one instruction. Results do not change. In a
# unit as large as a whole folder, GCC would stop inlining even the arithmetic of points.
bezkit_known_flags(BEZKIT_NUMERIC_FLAGS -fno-math-errno --param=inline-unit-growth=300)

# The commands and hosts only pass data on, so the full optimiser would cost build time for nothing.
# GCC misjudges the unused alternatives of a std::variant that is moved.
bezkit_known_flags(light -O1)
bezkit_known_flags(BEZKIT_GLUE_FLAGS -Wno-maybe-uninitialized)
list(APPEND BEZKIT_GLUE_FLAGS $<$<CONFIG:Release>:${light}>)

# Boost.Test's macros expand to much code, and optimising it doubles the build time.
bezkit_known_flags(unoptimised -O0)
set(BEZKIT_TEST_FLAGS $<$<CONFIG:Release>:${unoptimised}>)
