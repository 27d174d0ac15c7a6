percseries_library(enum
    SOURCES weights.cpp
    PUBLIC percseries::series
    PRIVATE FLINT::flint TBB::tbb fmt::fmt hwy::hwy xxHash::xxhash)
