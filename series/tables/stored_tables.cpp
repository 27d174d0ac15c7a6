#include "series/tables/stored_tables.hpp"

#include "series/errors.hpp"
#include "series/tables/table_text.hpp"
#include "series/text/decode.hpp"
#include "series/text/files.hpp"

#include <fmt/format.h>

#include <mutex>

namespace percseries {
namespace {

CoefficientTable parse_stored_table(std::string_view text, const std::string& name,
                                    Quantity quantity) {
    CoefficientTable table = parse_table(text, name);
    if (table.quantity != quantity) {
        throw InputError(fmt::format("{} holds the table of {}, not that of {}", name,
                                     names_of(table.quantity).name, names_of(quantity).name));
    }
    return table;
}

CoefficientTable read_needed_table(const std::filesystem::path& folder, Quantity quantity) {
    auto table = read_stored_table(folder, quantity);
    if (!table) {
        throw InputError(
            fmt::format("{} holds no finished result: {} is missing. If a run was "
                        "stopped, the same enumerate command finishes it",
                        folder.string(), names_of(quantity).file));
    }
    return std::move(*table);
}

}  // namespace

std::optional<CoefficientTable> read_stored_table(const std::filesystem::path& folder,
                                                  Quantity quantity) {
    const auto file = folder / names_of(quantity).file;
    std::error_code ignored;
    if (names_of(quantity).file.empty() || std::filesystem::symlink_status(file, ignored).type() ==
                                               std::filesystem::file_type::not_found) {
        return std::nullopt;
    }
    return parse_stored_table(read_text_file(file), file.string(), quantity);
}

StoredTables read_run_tables(const std::filesystem::path& folder) {
    std::error_code ignored;
    if (!std::filesystem::is_directory(folder, ignored)) {
        throw InputError(
            std::filesystem::exists(folder, ignored)
                ? fmt::format("{} is a file: give the result's folder", folder.string())
                : fmt::format("the folder {} does not exist", folder.string()));
    }
    StoredTables tables;
    const auto& run = tables[Quantity::polynomials] =
        read_needed_table(folder, Quantity::polynomials);
    const auto read_from_same_run = [&](Quantity quantity) {
        const auto& table = tables[quantity] = read_needed_table(folder, quantity);
        if (table.method != run.method || table.order != run.order) {
            throw InputError(fmt::format(
                "{} mixes two runs: {} is from a {} run to order {}, {} from a {} run to order {}",
                folder.string(), names_of(run.quantity).file, method_name(run.method), run.order,
                names_of(quantity).file, method_name(table.method), table.order));
        }
    };
    read_from_same_run(Quantity::mean_size);
    if (run.method == Method::rectangle) {
        read_from_same_run(Quantity::rectangles);
    } else if (auto rectangles = read_stored_table(folder, Quantity::rectangles)) {
        tables[Quantity::rectangles] = std::move(*rectangles);
    }
    return tables;
}

Enumeration to_enumeration(const StoredTables& tables) {
    const auto& polynomials = tables.at(Quantity::polynomials);
    const auto rectangles = tables.find(Quantity::rectangles);
    return {polynomials.method, to_series(polynomials),
            rectangles == tables.end() ? Rectangles() : to_rectangles(rectangles->second)};
}

const std::optional<CoefficientTable>& shipped_table(Quantity quantity) {
    static std::mutex mutex;
    static std::map<Quantity, std::optional<CoefficientTable>> parsed;
    const std::scoped_lock lock(mutex);
    auto& table = parsed[quantity];
    const auto file = names_of(quantity).file;
    if (const auto text = shipped_text(file); !table && !text.empty()) {
        const auto name = fmt::format("the built-in {}", file);
        table = parse_stored_table(decode_text(text, name), name, quantity);
    }
    return table;
}

}  // namespace percseries
