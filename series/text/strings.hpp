#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace percseries {

// Digits and letters are those of ASCII, whatever the locale.
inline bool is_digit(char character) { return character >= '0' && character <= '9'; }

inline bool is_letter(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

/// The text without the ASCII blanks at its ends.
std::string_view trim(std::string_view text);

/// The runs of text between ASCII blanks.
std::vector<std::string_view> split_words(std::string_view text);

/// The lines of a text whose line ends are "\n". Element i is line i + 1; blank lines are kept.
std::vector<std::string_view> split_lines(std::string_view text);

/// The text with its ASCII letters in lower case.
std::string lower_case(std::string_view text);

/// The text with every `part`, which must not be empty, replaced.
std::string replaced(std::string text, std::string_view part, std::string_view replacement);

/// A user's text as a message shows it: in quotes, without control characters, and cut if long.
std::string quote(std::string_view text);

}  // namespace percseries
