// A run's result as files in a folder. docs/formats.md describes them.
#pragma once

#include "series/cluster_series.hpp"

#include <filesystem>
#include <vector>

namespace percseries {

/// How much of one run's result a folder holds.
enum class ResultState {
    absent,      ///< None of its files; the folder need not exist.
    unfinished,  ///< Some, as a crash between two files leaves it. write_result adds the others.
    finished,
};

/// Throws InputError, naming what is there, if the folder holds a run with another method or order,
/// or a damaged or foreign file under a result file's name. Changes nothing.
ResultState inspect_folder(const std::filesystem::path& folder, Method method, int order);

/// The paths of the files that a run writes, the polynomials first.
std::vector<std::filesystem::path> result_files(const std::filesystem::path& folder, Method method);

/// Writes the result's files, making the folder if needed. Each appears whole, and
/// cluster_polynomials.txt last. No file is ever replaced: one that holds the same table is kept,
/// and any other gives an InputError before anything is written. Throws RunError if a write fails.
void write_result(const std::filesystem::path& folder, const Enumeration& result);

/// The result in a folder. Throws InputError if a file is missing, truncated or malformed, and
/// NoAnswer if the numbers fail a check, so that nothing is computed from a changed coefficient.
Enumeration read_result(const std::filesystem::path& folder);

}  // namespace percseries
