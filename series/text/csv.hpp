#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace percseries {

/// The fields of one line, without their quotes or the blanks around them. Inside double quotes
/// the delimiter is text and "" is one quote. With ' ' as the delimiter, any run of blanks parts
/// two fields. Throws InputError if a quote is not closed, or if text follows the closing one.
std::vector<std::string> split_fields(std::string_view line, char delimiter);

/// Text as one CSV field, quoted where needed. If a spreadsheet would run it as a formula, it gets
/// a leading apostrophe; numbers such as -3 and -1.5e-3 stay as they are.
std::string csv_field(std::string_view text);

/// The text that csv_field was given, from the field that split_fields returns for it.
std::string restore_field(std::string_view field);

/// One line of CSV, with its "\n".
std::string csv_row(const std::vector<std::string>& fields);

}  // namespace percseries
