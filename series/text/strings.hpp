#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace percseries {

/// The text without the ASCII blanks at its ends.
std::string_view trim(std::string_view text);

/// The runs of text between ASCII blanks.
std::vector<std::string_view> split_words(std::string_view text);

/// The lines of a text whose line ends are "\n". Element i is line i + 1; blank lines are kept.
std::vector<std::string_view> split_lines(std::string_view text);

/// A user's text as a message shows it: in quotes, without control characters, and cut if long.
std::string quote(std::string_view text);

}  // namespace percseries
