#pragma once

#include "series/exact.hpp"
#include "tools/cli/command.hpp"

#include <string>
#include <vector>

namespace percseries::cli {

/// The FILE and --column of a command that analyses a series.
class SeriesArgument {
public:
    void declare(Flags& flags);

    /// The coefficients. The reader's warnings go to the user.
    [[nodiscard]] std::vector<Rational> read(const Context& context) const;

private:
    std::string file_;
    std::string column_;
};

}  // namespace percseries::cli
