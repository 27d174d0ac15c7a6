percseries_sources(smallworld
    SOURCES
        edge_layout.cpp
        edge_list.cpp
        host_list.cpp)
