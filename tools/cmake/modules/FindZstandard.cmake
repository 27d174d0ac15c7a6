# Finds Zstandard, which only some systems ship with a CMake file. Defines the target Zstandard::zstd.

find_path(Zstandard_INCLUDE_DIR zstd.h)
find_library(Zstandard_LIBRARY zstd)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Zstandard REQUIRED_VARS Zstandard_LIBRARY Zstandard_INCLUDE_DIR)

if(Zstandard_FOUND AND NOT TARGET Zstandard::zstd)
    add_library(Zstandard::zstd INTERFACE IMPORTED)
    target_include_directories(Zstandard::zstd INTERFACE "${Zstandard_INCLUDE_DIR}")
    target_link_libraries(Zstandard::zstd INTERFACE "${Zstandard_LIBRARY}")
endif()
