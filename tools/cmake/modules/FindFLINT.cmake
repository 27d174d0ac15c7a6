# Finds FLINT 3, which contains Arb, or FLINT 2 and a separate Arb. Either way the target
# FLINT::flint gives both. GMP must have been found first.

find_path(FLINT_INCLUDE_DIR flint/flint.h)
find_library(FLINT_LIBRARY flint)
find_library(FLINT_MPFR_LIBRARY mpfr)
set(flint_includes FLINT_INCLUDE_DIR)
set(flint_libraries FLINT_LIBRARY FLINT_MPFR_LIBRARY)

if(FLINT_INCLUDE_DIR)
    file(STRINGS "${FLINT_INCLUDE_DIR}/flint/flint.h" flint_line REGEX "define +FLINT_VERSION +\"")
    string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" FLINT_VERSION "${flint_line}")
    if(NOT EXISTS "${FLINT_INCLUDE_DIR}/flint/arb.h")
        find_path(FLINT_ARB_INCLUDE_DIR acb_poly.h PATH_SUFFIXES arb)
        find_library(FLINT_ARB_LIBRARY NAMES flint-arb arb)
        list(APPEND flint_includes FLINT_ARB_INCLUDE_DIR)
        list(PREPEND flint_libraries FLINT_ARB_LIBRARY)
    endif()
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(FLINT
    REQUIRED_VARS ${flint_libraries} ${flint_includes} VERSION_VAR FLINT_VERSION)

if(FLINT_FOUND AND NOT TARGET FLINT::flint)
    add_library(FLINT::flint INTERFACE IMPORTED)
    foreach(flint_variable IN LISTS flint_includes)
        target_include_directories(FLINT::flint INTERFACE "${${flint_variable}}")
    endforeach()
    foreach(flint_variable IN LISTS flint_libraries)
        target_link_libraries(FLINT::flint INTERFACE "${${flint_variable}}")
    endforeach()
    target_link_libraries(FLINT::flint INTERFACE GMP::gmpxx)
endif()
