#include "enum/ranks/exchange.hpp"

#include "enum/rows/bytes.hpp"

#include <algorithm>
#include <numeric>
#include <span>

namespace percseries::sweep {
namespace {

/// A message holds whole buckets, and ends with the one that takes it past this size.
constexpr std::size_t message_size = std::size_t{1} << 18;

/// Buckets, as indices into the directory.
using Route = std::span<const std::uint32_t>;

/// Takes the buckets of the next message off a route. Both of its ends find the same ones.
Route next_message(Route& route, const Directory& directory) {
    std::size_t count = 0;
    for (std::uint64_t size = 0; count < route.size() && size < message_size; ++count) {
        size += directory.heads[route[count]].size;
    }
    const Route message = route.first(count);
    route = route.subspan(count);
    return message;
}

}  // namespace

Directory::Directory(const std::vector<StoredBucket>& own, Ranks& ranks) {
    std::vector<BucketHead> own_heads;
    own_heads.reserve(own.size());
    for (const StoredBucket& bucket : own) {
        own_heads.push_back(bucket.head);
    }
    const std::vector<std::string> lists = ranks.all_gather(text_of(own_heads));
    for (int rank = 0; rank < ranks.size(); ++rank) {
        if (rank == ranks.rank()) {
            first_own = static_cast<std::uint32_t>(heads.size());
        }
        for (const BucketHead& head : values_of<BucketHead>(bytes_of(lists[rank]))) {
            heads.push_back(head);
            holders.push_back(rank);
            total_size += head.size;
        }
    }
}

std::vector<int> assign_groups(const std::vector<Group>& groups, const Directory& directory,
                               int ranks) {
    std::vector<int> workers;
    std::vector<std::uint64_t> loads(ranks);
    std::vector<std::uint64_t> held(ranks);
    for (const Group& group : groups) {
        std::fill(held.begin(), held.end(), 0);
        for (const std::uint32_t member : group.members) {
            held[directory.holders[member]] += directory.heads[member].size;
        }
        const auto nearest = std::max_element(held.begin(), held.end()) - held.begin();
        const auto idlest = std::min_element(loads.begin(), loads.end()) - loads.begin();
        // Groups come largest first, so a lead of one group is made up by those that follow.
        const auto worker = loads[nearest] < loads[idlest] + group.size ? nearest : idlest;
        loads[worker] += group.size;
        workers.push_back(static_cast<int>(worker));
    }
    return workers;
}

std::uint64_t exchange_groups(Pass& pass, const Directory& directory, Ranks& ranks, Store& store,
                              std::vector<StoredBucket>& own) {
    const int me = ranks.rank();
    const std::vector<int> workers = assign_groups(pass.groups, directory, ranks.size());
    std::vector<std::vector<std::uint32_t>> to_send(ranks.size());
    std::vector<std::vector<std::uint32_t>> to_receive(ranks.size());
    std::vector<Group> own_groups;
    for (std::size_t g = 0; g < pass.groups.size(); ++g) {
        for (const std::uint32_t member : pass.groups[g].members) {
            if (const int holder = directory.holders[member]; holder == me) {
                to_send[workers[g]].push_back(member);
            } else if (workers[g] == me) {
                to_receive[holder].push_back(member);
            }
        }
        if (workers[g] == me) {
            own_groups.push_back(std::move(pass.groups[g]));
        }
    }

    std::vector<std::uint32_t> own_index(directory.heads.size());
    std::iota(own_index.begin() + directory.first_own, own_index.end(), 0);
    std::uint64_t sent = 0;
    ByteBuffer outgoing;
    ByteBuffer incoming;
    for (int distance = 1; distance < ranks.size(); ++distance) {
        const int to = (me + distance) % ranks.size();
        const int from = (me + ranks.size() - distance) % ranks.size();
        for (Route sending = to_send[to], receiving = to_receive[from];
             !sending.empty() || !receiving.empty();) {
            outgoing.resize(0);
            for (const std::uint32_t member : next_message(sending, directory)) {
                store.read(own[own_index[member]], outgoing);
                store.drop(own[own_index[member]]);
            }
            incoming.resize(0);
            const Route arriving = next_message(receiving, directory);
            for (const std::uint32_t member : arriving) {
                incoming.extend(directory.heads[member].size);
            }
            ranks.transfer(to, outgoing.bytes(), from, {incoming.data(), incoming.size()});
            sent += outgoing.size();
            const std::byte* bytes = incoming.data();
            for (const std::uint32_t member : arriving) {
                own_index[member] = static_cast<std::uint32_t>(own.size());
                own.push_back(store.put(directory.heads[member], bytes));
                bytes += directory.heads[member].size;
            }
        }
    }

    for (Group& group : own_groups) {
        for (std::uint32_t& member : group.members) {
            member = own_index[member];
        }
    }
    pass.groups = std::move(own_groups);
    return sent;
}

}  // namespace percseries::sweep
