percseries_sources(smallworld
    SOURCES
        experiment.cpp
        scenario.cpp
        simulator.cpp
    SEPARATE mean_field.cpp)
