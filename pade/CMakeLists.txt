percseries_library(pade
    PUBLIC percseries::series
    PRIVATE FLINT::flint TBB::tbb fmt::fmt)
