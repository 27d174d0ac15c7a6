percseries_sources(smallworld
    SOURCES
        distances.cpp
        structure.cpp)
