percseries_sources(smallworld
    SOURCES
        ensemble.cpp
        graph.cpp
        labels.cpp
        models.cpp
        power_law_links.cpp)
