# Read after OpenCASCADE is found, by our build and by the installed bezkitConfig.cmake.

set(BEZKIT_OCCT_MODELLING
    TKernel TKMath TKG2d TKG3d TKGeomBase TKBRep TKGeomAlgo TKTopAlgo TKShHealing TKBO)
set(BEZKIT_OCCT_EXCHANGE TKCDF TKLCAF TKCAF TKXCAF TKXSBase)
if(TARGET TKDESTEP)
    list(APPEND BEZKIT_OCCT_EXCHANGE TKDESTEP TKDEIGES)
else()
    list(APPEND BEZKIT_OCCT_EXCHANGE TKSTEPBase TKSTEPAttr TKSTEP TKXDESTEP TKIGES TKXDEIGES)
endif()

# OCCT's targets pass on their own private dependencies (OpenGL, X11, FreeType, FreeImage), whose
# development packages we would then need. Its shared libraries already name them.
if(OpenCASCADE_BUILD_SHARED_LIBS)
    foreach(toolkit IN LISTS OpenCASCADE_LIBRARIES)
        if(TARGET ${toolkit})
            get_target_property(links ${toolkit} INTERFACE_LINK_LIBRARIES)
            list(FILTER links INCLUDE REGEX "^TK")
            set_target_properties(${toolkit} PROPERTIES INTERFACE_LINK_LIBRARIES "${links}")
        endif()
    endforeach()
endif()
