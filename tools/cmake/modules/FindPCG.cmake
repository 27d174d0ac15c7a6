# Finds the header-only random number generators of pcg-cpp. Defines the target PCG::pcg.

find_path(PCG_INCLUDE_DIR pcg_random.hpp)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(PCG REQUIRED_VARS PCG_INCLUDE_DIR)

if(PCG_FOUND AND NOT TARGET PCG::pcg)
    add_library(PCG::pcg INTERFACE IMPORTED)
    target_include_directories(PCG::pcg INTERFACE "${PCG_INCLUDE_DIR}")
endif()
