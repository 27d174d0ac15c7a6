#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace percseries::testing {

/// A new, empty folder, removed with all that it holds when the object goes.
class TempFolder {
public:
    TempFolder();
    TempFolder(const TempFolder&) = delete;
    TempFolder& operator=(const TempFolder&) = delete;
    ~TempFolder();

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    /// The path of `name` inside the folder, as a string to pass to a command.
    [[nodiscard]] std::string operator/(std::string_view name) const;

    /// Writes a file, and the folders that lead to it. Returns its path.
    std::string write(std::string_view name, std::string_view bytes) const;
    [[nodiscard]] std::string read(std::string_view name) const;

private:
    std::filesystem::path path_;
};

/// The bytes of a file. Throws if it cannot be opened.
std::string file_bytes(const std::filesystem::path& file);

/// The path of a file of the source tree, such as "series_out".
std::string source_path(std::string_view name);

}  // namespace percseries::testing
