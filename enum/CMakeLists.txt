percseries_library(enum
    SOURCES
        weights.cpp
        patterns/pattern.cpp patterns/weight.cpp patterns/moves.cpp
        cuts/cut.cpp cuts/diagonal.cpp cuts/diagonal_bound.cpp cuts/rectangle.cpp
        rows/row.cpp rows/memory.cpp rows/plain_kernel.cpp rows/adder.cpp
        sweep/stepper.cpp
        plain/plain_sweep.cpp
    SEPARATE rows/vector_kernel.cpp
    PUBLIC percseries::series
    PRIVATE FLINT::flint TBB::tbb fmt::fmt hwy::hwy xxHash::xxhash)
