percseries_library(smallworld
    PUBLIC percseries::pade
    PRIVATE FLINT::flint TBB::tbb fmt::fmt)
