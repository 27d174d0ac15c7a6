#include "series/exact.hpp"

#include "series/errors.hpp"
#include "series/text/strings.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <string>

namespace percseries {
namespace {

bool take_prefix(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    if (found) {
        text.remove_prefix(prefix.size());
    }
    return found;
}

/// Removes a leading sign, and says whether it was a minus.
bool take_minus(std::string_view& text) {
    constexpr std::string_view unicode_minus = "\u2212";
    constexpr std::string_view en_dash = "\u2013";  // What word processors make of a minus.
    if (take_prefix(text, "+")) {
        return false;
    }
    return take_prefix(text, "-") || take_prefix(text, unicode_minus) || take_prefix(text, en_dash);
}

std::string_view take_digits(std::string_view& text) {
    const auto digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits;
}

std::optional<Integer> parse_exponent(std::string_view text) {
    if (text.empty()) {
        return Integer(0);
    }
    if (std::string_view("eEdD").find(text.front()) == std::string_view::npos ||
        trim(text.substr(1)).size() + 1 != text.size()) {
        return std::nullopt;
    }
    return try_parse_integer(text.substr(1));
}

std::optional<Rational> parse_decimal(std::string_view written) {
    auto text = trim(written);
    const bool negative = take_minus(text);
    std::string digits(take_digits(text));
    const auto decimals = take_prefix(text, ".") ? take_digits(text) : std::string_view();
    digits += decimals;
    const auto exponent = parse_exponent(text);
    if (digits.empty() || !exponent) {
        return std::nullopt;
    }
    if (abs(*exponent) > max_decimal_exponent) {
        throw InputError(fmt::format("the exponent of {} is past the limit of {}",
                                     quote(trim(written)), max_decimal_exponent));
    }
    const long shift = exponent->get_si() - static_cast<long>(decimals.size());
    Integer scale;
    mpz_ui_pow_ui(scale.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(shift)));
    Rational value(Integer(digits, 10));
    if (shift < 0) {
        value /= scale;
    } else {
        value *= scale;
    }
    return negative ? Rational(-value) : value;
}

}  // namespace

std::optional<Integer> try_parse_integer(std::string_view text) {
    text = trim(text);
    const bool negative = take_minus(text);
    const auto digits = take_digits(text);
    if (digits.empty() || !text.empty()) {
        return std::nullopt;
    }
    const Integer value(std::string(digits), 10);
    return negative ? Integer(-value) : value;
}

std::optional<Rational> try_parse_rational(std::string_view text) {
    const auto slash = text.find('/');
    if (slash == std::string_view::npos) {
        return parse_decimal(text);
    }
    const auto numerator = parse_decimal(text.substr(0, slash));
    const auto denominator = parse_decimal(text.substr(slash + 1));
    if (!numerator || !denominator) {
        return std::nullopt;
    }
    if (*denominator == 0) {
        throw InputError(fmt::format("{} divides by zero", quote(trim(text))));
    }
    return Rational(*numerator / *denominator);
}

Rational parse_rational(std::string_view text) {
    if (auto value = try_parse_rational(text)) {
        return *value;
    }
    throw InputError(
        fmt::format("{} is not a number: write an integer, a fraction such as 43/18 "
                    "or a decimal such as 0.25",
                    quote(trim(text))));
}

}  // namespace percseries
