#include "pade/reader/layouts.hpp"
#include "series/errors.hpp"
#include "series/text/strings.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace percseries::reader {
namespace {

bool is_opening(char character) { return character == '{' || character == '[' || character == '('; }
bool is_closing(char character) { return character == '}' || character == ']' || character == ')'; }

/// Semicolons if they part items, or else commas, or else blanks.
char separator_of(std::span<const Line> lines) {
    char separator = ' ';
    for (const Line& line : lines) {
        const std::string_view text = line.text;
        if (text.substr(0, text.find_last_not_of(';')).find(';') != std::string_view::npos) {
            return ';';
        }
        separator = text.find(',') == std::string_view::npos ? separator : ',';
    }
    return separator;
}

/// In "1, 4, 1,392" the last comma is not like the others.
void require_even_spacing(const Line& line) {
    const std::string_view text = line.text;
    if (text.find(", ") == std::string_view::npos || text.find('"') != std::string_view::npos) {
        return;
    }
    for (auto at = text.find(',', 1); at < text.size(); at = text.find(',', at + 1)) {
        const std::string_view after = text.substr(at + 1, 4);
        if (is_digit(text[at - 1]) &&
            std::min(after.find_first_not_of("0123456789"), after.size()) == 3) {
            fail_at(line.number, fmt::format("the comma before {} is ambiguous: remove it if it "
                                             "groups thousands, or else put a space after it",
                                             quote(after.substr(0, 3))));
        }
    }
}

/// Reads a list character by character.
class ListScanner {
public:
    explicit ListScanner(char separator) : separator_(separator) {
        entries_.delimited = separator == ';';
    }

    /// Scans a line to its end or the list's, and returns the rest.
    std::string_view scan(std::string_view text, int line) {
        line_ = line;
        for (; !text.empty() && !closed_; text.remove_prefix(1)) {
            take(text.front());
        }
        take(' ');
        return text;
    }

    Entries finish() {
        if (depth_ > 0 || quoted_) {
            fail_at(line_, "the list is cut short: a bracket or a quote is not closed");
        }
        end_item();
        if (!entries_.terms.empty() &&
            (entries_.terms.back().value == "..." || entries_.terms.back().value == "\u2026")) {
            entries_.terms.pop_back();
        }
        return std::move(entries_);
    }

private:
    void take(char character) {
        const bool blank = character == ' ' || character == '\t';
        if (character == '"') {
            quoted_ = !quoted_;
            entries_.delimited = true;
        } else if (!quoted_ && is_opening(character) && item_.empty()) {
            open();
        } else if (!quoted_ && is_closing(character) && depth_ > 0) {
            close();
        } else if (!quoted_ && (separator_ == ' ' ? blank : character == separator_)) {
            gap_ = gap_ || (!blank && item_.empty() && !after_pair_);
            end_item();
        } else if (!blank || !item_.empty()) {
            item_line_ = item_.empty() ? line_ : item_line_;
            item_ += character;
        }
    }

    void open() {
        if (++depth_ > 2 || (depth_ == 1 && !entries_.terms.empty())) {
            fail_at(line_, "a list holds only values, or pairs of an index and a value");
        }
    }

    void close() {
        end_item();
        if (depth_ == 2) {
            if (pair_.size() != 2) {
                fail_at(line_, fmt::format("an inner list has {} items, not an index and a value",
                                           pair_.size()));
            }
            add({item_line_, pair_[0], pair_[1]});
            pair_.clear();
            after_pair_ = true;
        }
        closed_ = --depth_ == 0;
    }

    void end_item() {
        after_pair_ = false;
        if (item_.empty()) {
            return;
        }
        if (gap_) {
            fail_at(item_line_, fmt::format("a value is missing before {}", quote(trim(item_))));
        }
        if (depth_ == 2) {
            pair_.emplace_back(trim(item_));
            require_within_limit(pair_.size(), line_);
        } else {
            add({item_line_, std::nullopt, std::string(trim(item_))});
        }
        item_.clear();
    }

    void add(Entry entry) {
        if (!entries_.terms.empty() &&
            entries_.terms.front().index.has_value() != entry.index.has_value()) {
            fail_at(line_, "the list mixes values with pairs of an index and a value");
        }
        entries_.terms.push_back(std::move(entry));
        require_within_limit(entries_.terms.size(), line_);
    }

    char separator_;
    Entries entries_;
    std::string item_;
    std::vector<std::string> pair_;
    int line_ = 0;
    int item_line_ = 0;
    int depth_ = 0;
    bool quoted_ = false;
    bool closed_ = false;
    bool after_pair_ = false;
    bool gap_ = false;  ///< An item was empty, which is allowed only at the end.
};

}  // namespace

bool is_list(std::span<const Line> lines) {
    const auto continues = [](const Line& line) { return line.text.ends_with(','); };
    // A table whose last column is empty has a comma at the end of its last line too.
    return is_opening(lines.front().text.front()) ||
           (lines.size() > 1 && std::all_of(lines.begin(), lines.end() - 1, continues) &&
            !continues(lines.back()));
}

Entries read_list(std::span<const Line> lines) {
    const char separator = separator_of(lines);
    ListScanner scanner(separator);
    for (const Line& line : lines) {
        std::string_view text = line.text;

        if (&line == &lines.back()) {
            text = text.substr(0, text.find_last_not_of(";:") + 1);
        }
        if (separator == ',') {
            require_even_spacing(line);
        }
        const std::string_view rest = scanner.scan(text, line.number);
        if (rest.find_first_not_of(" ~.") != std::string_view::npos) {
            fail_at(line.number, fmt::format("{} follows the end of the list", quote(rest)));
        }
    }
    return scanner.finish();
}

Entries read_json(std::span<const Line> lines) {
    std::optional<ListScanner> scanner;
    for (const Line& line : lines) {
        std::string_view text = line.text;
        if (!scanner) {
            const auto key = std::min(text.find("\"rows\""), text.find("\"coefficients\""));
            const auto colon = text.find(':', key);
            if (colon == std::string_view::npos) {
                continue;
            }
            text.remove_prefix(colon + 1);
            scanner.emplace(',');
        }
        scanner->scan(text, line.number);
    }
    if (!scanner) {
        throw InputError(R"(the JSON object has no "rows" or "coefficients")");
    }
    return scanner->finish();
}

}  // namespace percseries::reader
