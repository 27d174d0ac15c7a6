#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace percseries::reader {

/// A line of the input, without its comment or the blanks at its ends. Never empty.
struct Line {
    int number = 0;
    std::string text;
};

/// Throws an InputError that gives the line and the cause.
[[noreturn]] void fail_at(int line, std::string_view cause);

/// Throws an InputError if that many terms are past the limit.
void require_within_limit(std::size_t terms, int line);

/// The lines of decoded text that hold something. Comments and empty rows go, and a number that a
/// backslash continues on the next line is joined.
std::vector<Line> content_lines(std::string_view text);

/// How many lines of title and header come before the data. Throws InputError if no data follows.
std::size_t count_titles(std::span<const Line> lines);

}  // namespace percseries::reader
