# OCCT 8.0, with the newest compiler, libraries and Python.
channels: [conda-forge, nodefaults]
dependencies:
  - occt=8.0.0=novtk*
  - python=3.14
  - gxx_linux-64=16.2.0
  - sysroot_linux-64=2.28
  - cmake=4.4.4
  - ninja=1.13.2
  # Libraries
  - eigen=5.0.1
  - expat=2.8.5
  - fmt=12.2.0
  - libarchive=3.8.7=lgpl*
  - libboost-devel=1.91.0
  - numpy=2.5.5
  - pybind11=3.1.0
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
