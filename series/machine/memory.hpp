#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

namespace percseries {

/// The bytes that this process could still take: the least of what the machine has free, the limits
/// of its control groups, and its own limit on address space.
std::uint64_t available_memory();

/// The least limit of the control groups that `membership` lists, as /proc/self/cgroup does, and of
/// their ancestors. Batch schedulers set it on a group some levels below `root`.
std::optional<std::uint64_t> cgroup_memory_limit(const std::filesystem::path& membership,
                                                 const std::filesystem::path& root);

/// "640 MB" or "1.5 GB", in powers of 1024 as --memory reads them.
std::string format_bytes(double bytes);

}  // namespace percseries
