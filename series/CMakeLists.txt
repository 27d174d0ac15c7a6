percseries_library(series
    SOURCES text/csv.cpp text/decode.cpp text/files.cpp text/strings.cpp
            exact.cpp flint/exact_types.cpp flint/ball.cpp cluster_series.cpp
    HEADERS errors.hpp exact.hpp cluster_series.hpp
    PUBLIC GMP::gmpxx
    PRIVATE FLINT::flint fmt::fmt)
