#pragma once

#include <type_traits>
#include <utility>

namespace percseries::flint {

/// How a FLINT or Arb struct begins and ends. A specialisation has the static functions
/// `init(Struct*, sizes...)`, `clear(Struct*)` and, if the type is ever copied,
/// `init_copy(Struct*, const Struct*)`.
template <typename Struct>
struct Lifetime;

/// Owns one FLINT or Arb object, and passes to their functions in place of their `_t` type.
/// A handle that was moved from can only be assigned to or destroyed.
template <typename Struct>
class Handle {
public:
    Handle() { Lifetime<Struct>::init(&value_); }

    /// For types that begin with sizes or a modulus, such as matrices.
    template <typename... Sizes>
    requires(sizeof...(Sizes) > 0 &&
             (std::is_integral_v<Sizes> && ...)) explicit Handle(Sizes... sizes) {
        Lifetime<Struct>::init(&value_, sizes...);
    }

    Handle(const Handle& other) { Lifetime<Struct>::init_copy(&value_, &other.value_); }

    // These structs hold no pointer into themselves, so their bytes can move.
    Handle(Handle&& other) noexcept
        : value_(other.value_), owned_(std::exchange(other.owned_, false)) {}

    Handle& operator=(const Handle& other) {
        if (this != &other) {
            *this = Handle(other);
        }
        return *this;
    }

    Handle& operator=(Handle&& other) noexcept {
        std::swap(value_, other.value_);
        std::swap(owned_, other.owned_);
        return *this;
    }

    ~Handle() {
        if (owned_) {
            Lifetime<Struct>::clear(&value_);
        }
    }

    [[nodiscard]] Struct* get() { return &value_; }
    [[nodiscard]] const Struct* get() const { return &value_; }
    Struct* operator->() { return &value_; }
    const Struct* operator->() const { return &value_; }
    // NOLINTBEGIN(google-explicit-constructor): so that calls read as in FLINT's manual
    operator Struct*() { return &value_; }
    operator const Struct*() const { return &value_; }
    // NOLINTEND(google-explicit-constructor)

private:
    Struct value_{};
    bool owned_ = true;
};

}  // namespace percseries::flint
