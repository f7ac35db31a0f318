#include "formats/svg/scanner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "text/ascii.hpp"
#include "text/escaping.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail::svg {

bool is_keyword(std::string_view text, std::string_view capitals) {
    return std::ranges::equal(text, capitals, [](char a, char b) { return to_upper(a) == b; });
}

std::vector<std::string_view> words_of(std::string_view text) {
    std::vector<std::string_view> words;
    for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(words.back().size()))) {
        words.emplace_back(text.begin(), std::ranges::find_if(text, is_blank));
    }
    return words;
}

Scanner::Scanner(std::string_view text) : rest_(trimmed(text)) {}

bool Scanner::at_number() const {
    return is_digit(peek()) || peek() == '.' || peek() == '-' || peek() == '+';
}

bool Scanner::take(char c) {
    if (!rest_.starts_with(c)) return false;
    advance(1);
    return true;
}

void Scanner::expect(char c) {
    if (!take(c)) fail(fmt::format("\"{}\"", c));
}

void Scanner::expect_end() const {
    if (!at_end()) fail("the end");
}

double Scanner::number() {
    const double value = bare_number();
    advance(0);
    take(',');
    return value;
}

Point2 Scanner::point() {
    const double x = number();
    return {x, number()};
}

bool Scanner::flag() {
    const bool is_set = take('1');
    if (!is_set && !take('0')) fail("a flag, 0 or 1,");
    take(',');
    return is_set;
}

Scanner::Quantity Scanner::quantity() {
    const double value = bare_number();
    const std::size_t letters = std::ranges::find_if_not(rest_, is_letter) - rest_.begin();
    return {value, advance(peek() == '%' ? 1 : letters)};
}

std::string_view Scanner::word() {
    const auto is_in_word = [](char c) { return is_letter(c) || is_digit(c); };
    return advance(std::ranges::find_if_not(rest_, is_in_word) - rest_.begin());
}

void Scanner::fail(std::string_view expected) const {
    throw BadValue(fmt::format("{} is expected at {}", expected,
                               at_end() ? std::string("the end") : excerpt(rest_)));
}

std::size_t Scanner::number_size() const {
    const auto is_any = [&](std::size_t at, char one, char other) {
        return at < rest_.size() && (rest_[at] == one || rest_[at] == other);
    };
    const auto after_digits = [&](std::size_t at) {
        while (at < rest_.size() && is_digit(rest_[at])) ++at;
        return at;
    };
    std::size_t end = after_digits(is_any(0, '+', '-') ? 1 : 0);
    if (is_any(end, '.', '.')) end = after_digits(end + 1);
    if (!is_any(end, 'e', 'E')) return end;
    // Without digits, the letter starts a unit: "1em".
    const std::size_t exponent = end + (is_any(end + 1, '+', '-') ? 2 : 1);
    return after_digits(exponent) > exponent ? after_digits(exponent) : end;
}

double Scanner::bare_number() {
    const std::size_t size = number_size();
    const std::optional<double> value = to_number(rest_.substr(0, size));
    if (!value) fail("a finite number");
    rest_.remove_prefix(size);
    return *value;
}

std::string_view Scanner::advance(std::size_t size) {
    const std::string_view token = rest_.substr(0, size);
    rest_.remove_prefix(size);
    while (!rest_.empty() && is_blank(rest_.front())) rest_.remove_prefix(1);
    return token;
}

}  // namespace bezkit::formats::detail::svg
