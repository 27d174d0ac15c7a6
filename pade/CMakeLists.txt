percseries_library(pade
    SOURCES
        approximant.cpp poles.cpp
        algebra/minimal_fraction.cpp algebra/parallel.cpp algebra/real_roots.cpp
    HEADERS approximant.hpp poles.hpp
    PUBLIC percseries::series
    PRIVATE FLINT::flint TBB::tbb fmt::fmt)
