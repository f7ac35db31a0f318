#include "text/numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <limits>

#include "text/ascii.hpp"

namespace bezkit::formats::detail {

namespace {

std::size_t count_digits(std::string_view& text) {
    const auto count = std::find_if_not(text.begin(), text.end(), is_digit) - text.begin();
    text.remove_prefix(count);
    return count;
}

bool take_any(std::string_view& text, char one, char other) {
    if (text.empty() || (to_upper(text[0]) != one && to_upper(text[0]) != other)) return false;
    text.remove_prefix(1);
    return true;
}

/// Nothing if it is out of range.
std::optional<double> value_of(std::string_view number) {
    if (number.starts_with('+')) number.remove_prefix(1);
    std::string respelt;
    if (const std::size_t mark = number.find_first_of("dD"); mark != std::string_view::npos) {
        respelt = number;
        respelt[mark] = 'E';
        number = respelt;
    }
    double value = 0;
    if (std::from_chars(number.data(), number.data() + number.size(), value).ec != std::errc())
        return std::nullopt;
    return value;
}

}  // namespace

bool is_number(std::string_view text) {
    const std::string_view all = text;
    take_any(text, '+', '-');
    const std::size_t whole = count_digits(text);
    const std::size_t fraction = take_any(text, '.', '.') ? count_digits(text) : 0;
    int exponent = 0;
    if (take_any(text, 'E', 'D')) {
        const bool negative = text.starts_with('-');
        take_any(text, '+', '-');
        const char* digits = text.data();
        if (count_digits(text) == 0) return false;
        const bool fits = std::from_chars(digits, text.data(), exponent).ec == std::errc();
        if (negative) exponent = 0;
        if (!fits) return false;
    }
    if (!text.empty() || whole + fraction == 0) return false;
    return whole + exponent <= std::numeric_limits<double>::max_exponent10 || value_of(all);
}

std::optional<double> to_number(std::string_view text) {
    if (!is_number(text)) return std::nullopt;
    return value_of(text).value_or(0);
}

std::string decimal(double value, int places) {
    std::string text = fmt::format("{:.{}f}", value, places);
    if (places > 0) text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.') text.pop_back();
    return text == "-0" ? "0" : text;
}

std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace bezkit::formats::detail
