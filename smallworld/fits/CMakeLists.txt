percseries_sources(smallworld
    SOURCES
        collapse.cpp
        growth.cpp
        scaling_study.cpp
        tail.cpp
    SEPARATE least_squares.cpp
    PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen>)
