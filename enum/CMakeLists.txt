percseries_library(enum
    PUBLIC percseries::series
    PRIVATE TBB::tbb fmt::fmt hwy::hwy xxHash::xxhash)
