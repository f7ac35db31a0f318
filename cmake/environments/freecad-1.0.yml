# FreeCAD 1.0, CadQuery and pythonocc, on OCCT 7.8.
channels: [conda-forge, nodefaults]
dependencies:
  - freecad=1.0.0
  # Later builds have a SWIG that this FreeCAD cannot talk to.
  - pivy=0.6.9
  - cadquery=2.7.0
  - pythonocc-core=7.8.1.1
  - occt=7.8.1
  - python=3.11
  # No newer than FreeCAD's own, so that the workbench's zip runs on FreeCAD's C++ library.
  - gxx_linux-64=13.4.0
  - sysroot_linux-64=2.28
  - cmake=4.2.3
  - ninja=1.13.2
  # Libraries
  - eigen=3.4.0
  - expat=2.8.5
  - fmt=12.2.0
  - libarchive=3.7.7
  - libboost-devel=1.86.0
  - numpy=2.4.6
  - pybind11=2.13.6
  - cli11=2.7.2
  - libhwy=1.4.0
  - libiconv=1.18
  - nlohmann_json=3.12.0
  - zlib=1.3.2
  # Tests and benchmarks
  - benchmark=1.9.5
  - ezdxf=1.4.2
  - pytest=9.1.1
  - svgelements=1.9.6
  # Packages
  - pip=26.2.1
  - rattler-build=0.63.0
  - scikit-build-core=1.1.1
  - patchelf=0.19.2
