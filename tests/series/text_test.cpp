#include "series/errors.hpp"
#include "series/text/csv.hpp"
#include "series/text/decode.hpp"
#include "series/text/files.hpp"
#include "series/text/strings.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/temp_folder.hpp"

#include <random>

namespace percseries::testing {
namespace {

using Fields = std::vector<std::string>;

std::string wide_bytes(std::u32string_view text, int width, bool little_endian) {
    std::string bytes;
    for (const char32_t unit : text) {
        for (int i = 0; i < width; ++i) {
            bytes += static_cast<char>(unit >> (8 * (little_endian ? i : width - 1 - i)));
        }
    }
    return bytes;
}

std::ptrdiff_t entries_in(const TempFolder& folder) {
    return std::distance(std::filesystem::directory_iterator(folder.path()), {});
}

TEST_CASE("text reads the same however it was saved", "[text]") {
    const std::string clean = "Zo\u00EB \u20AC\n1 4\n";
    std::vector<std::string> saved{clean, "\uFEFF" + clean, "Zo\xEB \x80\r\n1 4\r\n\x1A",
                                   "Zo\u00EB\u00A0\u20AC\r\uFEFF1\u00A04\u200B\r"};
    for (const bool little_endian : {true, false}) {
        saved.push_back(wide_bytes(U"Zo\u00EB \u20AC\n1 4\n", 2, little_endian));
        saved.push_back(wide_bytes(U"\uFEFFZo\u00EB \u20AC\r\n1 4\r\n", 2, little_endian));
        saved.push_back(wide_bytes(U"\uFEFFZo\u00EB \u20AC\n1 4\n", 4, little_endian));
    }
    for (const std::string& bytes : saved) {
        CHECK(decode_text(bytes, "file") == clean);
    }
    CHECK(decode_text("", "file").empty());
}

TEST_CASE("a space that groups digits does not split the number", "[text]") {
    CHECK(split_words(decode_text("7 1\u202F392", "file")).size() == 2);
    CHECK(decode_text("7\u00A01392", "file") == "7 1392");
}

TEST_CASE("bytes that are not text are refused", "[text]") {
    CHECK_THROWS_WITH(decode_text("PK\x03\x04 zipped", "a.xlsx"),
                      StartsWith("a.xlsx is not a text"));
    CHECK_THROWS_WITH(decode_text("\xFF\xFE!", "file"), ContainsSubstring("truncated"));
}

TEST_CASE("a stray byte does not turn UTF-8 into Windows-1252", "[text]") {
    CHECK_THROWS_WITH(decode_text("Zo\u00EB Ann\nAnn Jos\xE9\n", "a.txt"),
                      StartsWith("a.txt: line 2: the byte 0xE9 is not UTF-8"));
    CHECK_THROWS_WITH(decode_text("# Pad\xE9\n1\n\u22124\n", "b"), StartsWith("b: line 1"));
    CHECK_THROWS_WITH(decode_text("Zo\u00EB\nZo\xEB Jos\xE9", "c"), StartsWith("c: line 2"));
    // The bytes C9 92 are UTF-8 only by chance.
    CHECK(decode_text("JOS\xC9\x92S Zo\xEB Jos\xE9", "d") == "JOS\u00C9\u2019S Zo\u00EB Jos\u00E9");
}

TEST_CASE("a line splits into its fields", "[text]") {
    CHECK(split_fields(R"( a ,"b, ""c""" ,,)", ',') == Fields{"a", R"(b, "c")", "", ""});
    CHECK(split_fields("\t1,5\t 2", '\t') == Fields{"", "1,5", "2"});
    CHECK(split_fields(" \"New York\" \t 5'10\" ", ' ') == Fields{"New York", "5'10\""});
    CHECK(split_fields("  ", ' ').empty());
    CHECK_THROWS_WITH(split_fields("a;\"b", ';'), ContainsSubstring("not closed"));
    CHECK_THROWS_WITH(split_fields("\"a\"b;c", ';'), ContainsSubstring("closing quote"));
}

TEST_CASE("a CSV field stays text in a spreadsheet", "[text]") {
    CHECK(csv_row({"=1+1", "-3", "-1.5e-3", "-1-2", "@home", "a,b", "'tis"}) ==
          "'=1+1,-3,-1.5e-3,'-1-2,'@home,\"a,b\",'tis\n");
}

TEST_CASE("any CSV row reads back", "[text]") {
    constexpr std::string_view alphabet = "a1-+=@'\",; \t#";
    std::mt19937 random(2);
    for (int trial = 0; trial < 500; ++trial) {
        Fields fields(1 + random() % 3);
        for (std::string& field : fields) {
            for (auto length = random() % 5; length > 0; --length) {
                field += alphabet[random() % alphabet.size()];
            }
        }
        const std::string row = csv_row(fields);
        Fields read = split_fields(split_lines(row).at(0), ',');
        std::transform(read.begin(), read.end(), read.begin(), restore_field);
        REQUIRE(read == fields);
    }
}

TEST_CASE("a message shows long text cut between characters", "[text]") {
    CHECK(quote("a\x1B") == "'a '");
    CHECK(quote(std::string(59, 'x') + "\u20AC") == "'" + std::string(59, 'x') + "...'");
}

TEST_CASE("a file appears only when it is committed", "[text]") {
    const TempFolder folder;
    const auto path = folder.write("file", "old");
    {
        AtomicFile abandoned(path);
        abandoned.write("lost");
    }
    CHECK(entries_in(folder) == 1);
    AtomicFile file(path);
    file.write("new ");
    file.write("text");
    CHECK(folder.read("file") == "old");
    file.commit();
    CHECK(folder.read("file") == "new text");
    CHECK(entries_in(folder) == 1);
}

TEST_CASE("a write goes through a link", "[text]") {
    const TempFolder folder;
    std::filesystem::create_symlink(folder.write("target", "old"), folder / "link");
    write_file_atomically(folder / "link", "new");
    CHECK(folder.read("target") == "new");
}

TEST_CASE("a path that cannot be used is named with the cause", "[text]") {
    const TempFolder folder;
    const auto file = folder.write("file", "text");
    CHECK_THROWS_WITH(read_text_file(folder / "none"), ContainsSubstring("none: No such file"));
    CHECK_THROWS_WITH(read_text_file(folder.path()), ContainsSubstring("is a folder"));
    CHECK_THROWS_WITH(require_writable_folder(file), ContainsSubstring("is a file"));
    CHECK_THROWS_AS(require_writable_folder(file + "/below"), InputError);
    CHECK_THROWS_AS(write_file_atomically(folder / "none/file", "text"), RunError);
    require_writable_folder(folder / "new/folder");
    CHECK(std::filesystem::is_empty(folder / "new/folder"));
}

}  // namespace
}  // namespace percseries::testing
