#include "series/result_folder.hpp"

#include "series/checks/comparisons.hpp"
#include "series/errors.hpp"
#include "series/tables/stored_tables.hpp"
#include "series/tables/table_text.hpp"
#include "series/text/files.hpp"

#include <fmt/format.h>

#include <deque>

namespace percseries {
namespace {

std::vector<Quantity> quantities_written(Method method) {
    std::vector quantities{Quantity::polynomials, Quantity::mean_size};
    if (method == Method::rectangle) {
        quantities.push_back(Quantity::rectangles);
    }
    return quantities;
}

/// The files of this run that the folder holds already.
StoredTables tables_of_run(const std::filesystem::path& folder, Method method, int order) {
    StoredTables found;
    for (const Quantity quantity : quantities_written(Method::rectangle)) {
        // A finished diagonal run may have G_hl beside it, as series_out/ does.
        if (quantity == Quantity::rectangles && method == Method::diagonal &&
            found.contains(Quantity::polynomials)) {
            continue;
        }
        auto table = read_stored_table(folder, quantity);
        if (!table) {
            continue;
        }
        if (table->method != method || table->order != order) {
            throw InputError(fmt::format(
                "{} holds a different run (the {} method to order {}): choose another folder",
                folder.string(), method_name(table->method), table->order));
        }
        found.emplace(quantity, std::move(*table));
    }
    return found;
}

}  // namespace

ResultState inspect_folder(const std::filesystem::path& folder, Method method, int order) {
    const auto found = tables_of_run(folder, method, order).size();
    if (found == 0) {
        return ResultState::absent;
    }
    return found < quantities_written(method).size() ? ResultState::unfinished
                                                     : ResultState::finished;
}

std::vector<std::filesystem::path> result_files(const std::filesystem::path& folder,
                                                Method method) {
    std::vector<std::filesystem::path> files;
    for (const Quantity quantity : quantities_written(method)) {
        files.push_back(folder / names_of(quantity).file);
    }
    return files;
}

void write_result(const std::filesystem::path& folder, const Enumeration& result) {
    const StoredTables found = tables_of_run(folder, result.method, result.series.order());
    std::deque<CoefficientTable> missing;
    for (const Quantity quantity : quantities_written(result.method)) {
        CoefficientTable table = tabulate(result, quantity);
        if (!found.contains(quantity)) {
            missing.push_front(std::move(table));  // So that the polynomials are written last.
        } else if (const auto difference =
                       first_difference(found.at(quantity), table, "this run has")) {
            throw InputError(fmt::format("{} differs from this run, and was left as it is: {}",
                                         (folder / names_of(quantity).file).string(), *difference));
        }
    }
    if (!missing.empty()) {
        require_writable_folder(folder);
    }
    for (const CoefficientTable& table : missing) {
        const auto file = folder / names_of(table.quantity).file;
        remove_drafts(file);
        write_file_atomically(file, format_table(table));
    }
}

Enumeration read_result(const std::filesystem::path& folder) {
    const StoredTables tables = read_run_tables(folder);
    std::string failures;
    for (const Check& check : check_stored_tables(tables)) {
        if (check.outcome == Outcome::failed) {
            failures += fmt::format("\n  {}: {}", check.name, check.detail);
        }
    }
    if (!failures.empty()) {
        throw NoAnswer(
            fmt::format("the result in {} fails its checks:{}", folder.string(), failures));
    }
    return to_enumeration(tables);
}

}  // namespace percseries
