#pragma once

#include <bezkit/error.hpp>
#include <bezkit/point.hpp>

#include <string_view>
#include <vector>

#include "text/ascii.hpp"

namespace bezkit::formats::detail::svg {

/// What is wrong with a value. Whoever catches it knows the element and the attribute.
class BadValue : public Error {
public:
    using Error::Error;
};

/// CSS's keywords may be written in either case.
bool is_keyword(std::string_view text, std::string_view capitals);

/// The stretches between blanks.
std::vector<std::string_view> words_of(std::string_view text);

/// Takes an attribute's value apart. A token is as long as it can be, so "1.5.5-2" is three
/// numbers. Each function skips the blanks after its token, and throws BadValue if the token is not
/// there.
class Scanner {
public:
    explicit Scanner(std::string_view text);

    bool at_end() const { return rest_.empty(); }
    bool at_number() const;
    /// The next character, or 0 at the end.
    char peek() const { return at_end() ? '\0' : rest_.front(); }

    /// Whether `c` was next.
    bool take(char c);
    void expect(char c);
    void expect_end() const;

    /// These three also skip a comma after the token.
    double number();
    Point2 point();
    bool flag();

    struct Quantity {
        double number;
        /// Letters or "%", as written. It may be empty.
        std::string_view unit;
    };
    Quantity quantity();

    /// Letters and digits. It may be empty.
    std::string_view word();

    [[noreturn]] void fail(std::string_view expected) const;

private:
    std::size_t number_size() const;
    double bare_number();
    std::string_view advance(std::size_t size);

    std::string_view rest_;
};

}  // namespace bezkit::formats::detail::svg
