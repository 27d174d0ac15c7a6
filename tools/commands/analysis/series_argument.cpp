#include "tools/commands/analysis/series_argument.hpp"

#include "pade/series_reader.hpp"

namespace percseries::cli {

void SeriesArgument::declare(Flags& flags) {
    flags
        .positional("FILE", "the series: a file, a result folder, or - for standard input", file_,
                    file_path())
        .required();
    flags.add("--column", "NAME", "the column of values in a wider table, by name or place",
              column_, text());
}

std::vector<Rational> SeriesArgument::read(const Context& context) const {
    SeriesInput input = file_ == "-" ? read_series(context.in, "standard input", column_)
                                     : read_series(file_, column_);
    for (const std::string& warning : input.warnings) {
        context.warn(warning);
    }
    return std::move(input.coefficients);
}

}  // namespace percseries::cli
