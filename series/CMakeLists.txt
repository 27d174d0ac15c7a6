percseries_library(series
    SOURCES text/strings.cpp exact.cpp flint/exact_types.cpp flint/ball.cpp cluster_series.cpp
    HEADERS errors.hpp exact.hpp
    PUBLIC GMP::gmpxx
    PRIVATE FLINT::flint fmt::fmt)
