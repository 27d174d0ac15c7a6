percseries_library(enum
    SOURCES
        weights.cpp
        patterns/pattern.cpp patterns/weight.cpp patterns/moves.cpp
        cuts/cut.cpp cuts/diagonal.cpp cuts/diagonal_bound.cpp cuts/rectangle.cpp
        plain/plain_sweep.cpp
        rows/row.cpp rows/memory.cpp rows/plain_kernel.cpp rows/adder.cpp
        sweep/bucket.cpp sweep/targets.cpp sweep/gatherer.cpp sweep/stepper.cpp sweep/tally.cpp
        storage/page_pool.cpp storage/spill_file.cpp storage/compression.cpp storage/store.cpp
        storage/folder_lock.cpp
        passes/pass.cpp passes/group_queue.cpp passes/workers.cpp
        ranks/ranks.cpp ranks/exchange.cpp
        checkpoint/frames.cpp checkpoint/part.cpp checkpoint/checkpoints.cpp
        run/growth.cpp run/resources.cpp run/sweep.cpp run/enumeration.cpp
    SEPARATE rows/vector_kernel.cpp
    HEADERS enumerate.hpp
    PUBLIC percseries::series
    PRIVATE FLINT::flint TBB::tbb fmt::fmt hwy::hwy xxHash::xxhash Zstandard::zstd)

percseries_sources(enum SEPARATE ranks/launch.cpp)
set_source_files_properties(ranks/launch.cpp PROPERTIES
    COMPILE_DEFINITIONS PERCSERIES_WITH_MPI=$<BOOL:${MPI_FOUND}>)
if(MPI_FOUND)
    percseries_sources(enum SEPARATE ranks/mpi_ranks.cpp PRIVATE MPI::MPI_CXX)
endif()
