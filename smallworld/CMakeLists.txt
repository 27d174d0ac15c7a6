percseries_library(smallworld
    PUBLIC percseries::pade
    PRIVATE FLINT::flint TBB::tbb fmt::fmt)

add_subdirectory(network)
add_subdirectory(files)
add_subdirectory(epidemic)
add_subdirectory(fits)

percseries_sources(smallworld
    SOURCES
        model.cpp
        percolation/binomial_average.cpp
        percolation/bond_sweep.cpp
        percolation/occupation.cpp
        percolation/simulation.cpp
        percolation/steepest_rise.cpp
        percolation/torus.cpp
        sampling/memory.cpp
        sampling/parallel_runs.cpp
    HEADERS estimate.hpp model.hpp simulation.hpp
    PUBLIC $<BUILD_INTERFACE:PCG::pcg>
    PRIVATE $<BUILD_INTERFACE:Boost::headers>)
