#pragma once

#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace percseries::cli {

/// A JSON value to be written. It keeps nlohmann/json.hpp, which is slow to compile, out of the
/// commands. Pass exact integers and rationals as strings.
class Json {
public:
    /// null
    Json() = default;
    static Json object();
    static Json array();

    // NOLINTBEGIN(google-explicit-constructor): so that set("order", 31) reads as JSON does
    Json(bool value);
    /// NaN and the infinities become null.
    Json(double value);
    Json(std::string_view value);
    Json(const std::string& value) : Json(std::string_view(value)) {}
    Json(const char* value) : Json(std::string_view(value)) {}
    template <std::integral Whole>
    Json(Whole value) : text_(std::to_string(value)) {}
    template <class Value>
    Json(const std::optional<Value>& value) : Json(value ? Json(*value) : Json()) {}
    template <class Value>
    Json(const std::vector<Value>& values) : Json(array()) {
        for (const Value& value : values) {
            push(value);
        }
    }
    // NOLINTEND(google-explicit-constructor)

    /// Adds a field to an object. Fields keep their order; add each key once.
    Json& set(std::string_view key, const Json& value);
    /// Adds an item to an array.
    Json& push(const Json& value);

    /// Writes the value on one line, and ends the line.
    void print(std::ostream& out) const;

private:
    void insert(char closing_bracket, std::string_view item);

    std::string text_ = "null";
};

}  // namespace percseries::cli
