#include "commands/notation.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "commands/typed_text.hpp"
#include "document/result_limits.hpp"
#include "text/ascii.hpp"
#include "text/suggestion.hpp"

namespace bezkit::commands::detail {
namespace {

using formats::detail::is_digit;
using formats::detail::is_letter;
using formats::detail::to_upper;
using formats::detail::trimmed;

/// Of a unit's name, which may start with the two bytes of µ.
bool is_unit_letter(char c) {
    return is_letter(c) || static_cast<unsigned char>(c) > 127;
}

/// The letters after a number. "inf" and "mm" alone have none.
std::string_view unit_after(std::string_view word) {
    const auto last = std::find_if_not(word.rbegin(), word.rend(), is_unit_letter);
    const std::string_view number = word.substr(0, word.rend() - last);
    return std::ranges::any_of(number, is_digit) ? word.substr(number.size()) : std::string_view();
}

bool is_unit(std::string_view name) try {
    parse_unit(name);
    return true;
} catch (const InvalidArgument&) {
    return false;
}

std::vector<double> lengths_in(std::string_view text, Unit unit) {
    std::string glued;
    for (const char c : plain_text(text)) {
        while (is_unit_letter(c) && glued.ends_with(' ')) glued.pop_back();
        glued += c;
    }
    std::vector<double> lengths;
    bool has_unit = false;
    bool lacks_unit = false;
    for (const std::string& word : list_items(glued)) {
        const double length = lengths.emplace_back(parse_length(word, unit));
        has_unit = has_unit || !unit_after(word).empty();
        lacks_unit = lacks_unit || (unit_after(word).empty() && length != 0);
    }
    if (has_unit && lacks_unit) {
        throw InvalidArgument(
            fmt::format("'{}' is ambiguous: give each number its unit, or none of them", text));
    }
    return lengths;
}

bool is_all_digits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, is_digit);
}

void add_range(std::string_view word, std::vector<double>& numbers) {
    const std::size_t dash = word.find('-');
    if (dash == std::string_view::npos || !is_all_digits(word.substr(0, dash)) ||
        !is_all_digits(word.substr(dash + 1))) {
        try {
            numbers.push_back(parse_number(word));
        } catch (const InvalidArgument&) {
            throw InvalidArgument(
                fmt::format("'{}' is neither a number nor a range such as 3-7", word));
        }
        return;
    }
    const double first = parse_number(word.substr(0, dash));
    const double count = parse_number(word.substr(dash + 1)) - first + 1;
    if (count < 1) throw InvalidArgument(fmt::format("the range {} runs backwards", word));
    if (const double most = bezkit::detail::path_limit.most;
        static_cast<double>(numbers.size()) + count > most) {
        throw InvalidArgument(
            fmt::format("the range {} makes more than {:.0f} numbers", word, most));
    }
    for (int i = 0; i < count; ++i) numbers.push_back(first + i);
}

double order_in(std::string_view text, Notation notation) {
    const std::string_view word = trimmed(text);
    if (word.empty() || !is_letter(word.front())) return parse_number(text);
    const char letter = to_upper(word.front());
    if ((letter != 'G' && letter != 'C') || !is_all_digits(word.substr(1)))
        throw InvalidArgument(fmt::format("'{}' is not an order such as 2 or G2", word));
    if (letter == 'C' && notation == Notation::geometric_level) {
        throw InvalidArgument(
            fmt::format("'{}' is parametric, and this command gives geometric continuity; give G{}",
                        word, word.substr(1)));
    }
    return parse_number(word.substr(1));
}

double plain_number(const Parameter& parameter, std::string_view text) {
    if (parameter.type == Type::number && is_unit(unit_after(trimmed(text)))) {
        throw InvalidArgument(fmt::format("'{}' has a unit, but this takes a plain number. {}",
                                          text, parameter.help));
    }
    return parse_number(text);
}

}  // namespace

Parameter with_notation(Notation notation, Parameter parameter) {
    parameter.notation = notation;
    return parameter;
}

Parameter as_length(Parameter parameter) {
    return with_notation(Notation::length, std::move(parameter));
}

double parse_length(std::string_view text, Unit unit) {
    const std::string plain = plain_text(text);
    const std::string_view word = trimmed(plain);
    const std::string_view name = unit_after(word);
    if (name.empty()) return parse_number(text);
    const Unit own = parse_unit(name);
    const double number = parse_number(word.substr(0, word.size() - name.size()));
    // Every unit is a whole number of micrometres, so that 2um is exactly what 0.002 is.
    const auto micrometres = [](Unit one) { return std::round(1000 * millimetres(one)); };
    const double length = own == unit ? number : number * micrometres(own) / micrometres(unit);
    if (!std::isfinite(length)) throw InvalidArgument(fmt::format("'{}' is too large", text));
    return length;
}

std::vector<double> parse_argument(const Parameter& parameter, std::string_view text, Unit unit) {
    const bool is_list = parameter.type == Type::numbers || parameter.type == Type::integers;
    const Notation notation = parameter.is_length ? Notation::length : parameter.notation;
    if (notation == Notation::length)
        return is_list ? lengths_in(text, unit) : std::vector{parse_length(text, unit)};
    std::vector<double> numbers;
    for (const std::string& word : is_list ? list_items(text) : std::vector{std::string(text)}) {
        if (notation == Notation::ranges) {
            add_range(word, numbers);
        } else {
            numbers.push_back(notation == Notation::plain ? plain_number(parameter, word)
                                                          : order_in(word, notation));
        }
    }
    return numbers;
}

std::size_t choice(std::string_view name, std::string_view text,
                   const std::vector<std::string_view>& words) {
    const auto found = std::ranges::find(words, text);
    if (found != words.end()) return found - words.begin();
    throw InvalidArgument(fmt::format("--{}: '{}' is not {} or {}{}", name, text,
                                      fmt::join(words.begin(), words.end() - 1, ", "), words.back(),
                                      formats::detail::suggestion(text, words)));
}

}  // namespace bezkit::commands::detail
