# A project of its own that uses the percseries libraries. It takes an installed copy, or, with
# -DPERCSERIES_GIT_URL=file:///path/to/percseries, builds them from that repository.
cmake_minimum_required(VERSION 3.22)
set(CMAKE_BUILD_TYPE Release CACHE STRING "The enumeration is slow without optimisation")
project(order_to_threshold LANGUAGES CXX)

if(PERCSERIES_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(percseries GIT_REPOSITORY "${PERCSERIES_GIT_URL}" GIT_TAG main)
    FetchContent_MakeAvailable(percseries)
else()
    find_package(percseries 1.0 REQUIRED)
endif()

add_executable(order_to_threshold order_to_threshold.cpp)
target_link_libraries(order_to_threshold PRIVATE percseries::percseries)
