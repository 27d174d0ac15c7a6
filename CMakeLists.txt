cmake_minimum_required(VERSION 3.22)
project(percseries VERSION 1.0.0 LANGUAGES CXX
    DESCRIPTION "Exact percolation series and small-world epidemics")

option(PERCSERIES_BUILD_PROGRAM "Build the percseries program" ${PROJECT_IS_TOP_LEVEL})
option(PERCSERIES_BUILD_TESTS "Build the tests and the benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(PERCSERIES_USE_MPI "Use MPI if it is found" ${PROJECT_IS_TOP_LEVEL})
option(PERCSERIES_WARNINGS_AS_ERRORS "Stop at a compiler warning" OFF)
option(PERCSERIES_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

include(GNUInstallDirs)
include(tools/cmake/compiler.cmake)
include(tools/cmake/dependencies.cmake)
include(tools/cmake/targets.cmake)

# In the order in which data flows: each folder may use only those above it.
add_subdirectory(series)
add_subdirectory(enum)
add_subdirectory(pade)
add_subdirectory(smallworld)

if(PERCSERIES_BUILD_PROGRAM)
    add_subdirectory(tools)
    if(PERCSERIES_BUILD_TESTS)
        enable_testing()
        add_subdirectory(tests)
        add_subdirectory(tools/bench)
    endif()
endif()
