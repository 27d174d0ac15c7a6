#pragma once

#include "pade/reader/entries.hpp"

#include <span>
#include <string_view>

namespace percseries::reader {

/// How one input writes its decimal mark and groups its digits.
class NumberStyle {
public:
    /// A decimal point, and no commas or blanks.
    NumberStyle() = default;

    /// Whatever the values show. One such as 1,234 shows nothing, and needs another to decide it.
    explicit NumberStyle(std::span<const Entry> terms);

    /// The exact number. Throws InputError, which calls the text a `role` on that line.
    [[nodiscard]] Rational read(std::string_view text, int line, std::string_view role) const;

private:
    [[nodiscard]] std::string plain(std::string_view text) const;

    bool delimited_ = false;
    bool decimal_comma_ = false;
    bool thousands_comma_ = false;
};

}  // namespace percseries::reader
