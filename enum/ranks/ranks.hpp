// The processes that share one sweep. MPI is behind this interface, in mpi_ranks.cpp alone.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace percseries::sweep {

/// Only the thread that made it may use it. This base class is a process on its own.
class Ranks {
public:
    Ranks() = default;
    Ranks(const Ranks&) = delete;
    Ranks& operator=(const Ranks&) = delete;
    virtual ~Ranks() = default;

    [[nodiscard]] virtual int rank() const { return 0; }
    [[nodiscard]] virtual int size() const { return 1; }

    /// The ranks that share this one's machine, itself included.
    [[nodiscard]] virtual int size_on_node() const { return 1; }

    /// Every rank's message, by rank. All ranks call it together.
    virtual std::vector<std::string> all_gather(std::string_view message) {
        return {std::string(message)};
    }

    /// Sends to one rank while receiving from another. Either may be empty. The two ends of a
    /// message must agree on its size.
    virtual void transfer(int /*to*/, std::span<const std::byte> /*outgoing*/, int /*from*/,
                          std::span<std::byte> /*incoming*/) {}

    /// Ends all the ranks at once with this exit status, if there are others that could be left
    /// waiting. Otherwise it returns.
    virtual void abort_others(int /*status*/) {}

    /// Rank 0's message. All ranks call it together.
    std::string broadcast(std::string_view message) { return all_gather(message).front(); }

    /// Waits for all ranks.
    void barrier() { all_gather({}); }
};

/// The ranks that an MPI launcher started, or this process alone if none did. Without a launcher
/// MPI is never initialised. Throws InputError under a launcher if the build has no MPI.
std::unique_ptr<Ranks> launched_ranks();

}  // namespace percseries::sweep
