#include "draw/values.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "commands/conversion_arguments.hpp"
#include "commands/request.hpp"
#include "draw/expression.hpp"
#include "draw/variables.hpp"

namespace bezkit::draw {
namespace {

using commands::Parameter;
using commands::Type;

constexpr std::string_view blanks = " \t\r\n";
constexpr std::string_view separators = " \t\r\n,;[]{}";

/// Whether the blank at `at` is inside an expression: "a - b" is one item, and "a -b" is two.
bool is_beside_operator(std::string_view text, std::size_t at) {
    if (std::string_view("+-*/").find(text[text.find_last_not_of(blanks, at)]) != text.npos)
        return true;
    const std::string_view next =
        text.substr(std::min(text.find_first_not_of(blanks, at), text.size()));
    return next.starts_with('*') || next.starts_with('/') || next.starts_with("+ ") ||
           next.starts_with("- ");
}

/// The length of the list's item that the text starts with.
std::size_t item_length(std::string_view text) {
    int depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
        if (depth > 0 || separators.find(text[i]) == text.npos) continue;
        if (blanks.find(text[i]) == text.npos || !is_beside_operator(text, i)) return i;
    }
    return text.size();
}

/// The list with each item replaced. The separators stay, for the commands' parser to judge.
template <class Replace>
std::string with_items(std::string_view text, const Replace& replace) {
    std::string result;
    while (!text.empty()) {
        const bool is_separator = separators.find(text.front()) != text.npos;
        const std::string piece(text.substr(0, is_separator ? 1 : item_length(text)));
        result += is_separator ? piece : replace(piece);
        text.remove_prefix(piece.size());
    }
    return result;
}

/// Always with a decimal point, so that no comma beside it can be taken for one.
std::string evaluated_text(std::string_view expression) {
    return fmt::format("{:#}", evaluate_expression(expression));
}

std::string evaluated_item(const Parameter& parameter, const std::string& item) {
    const std::vector<double> point = point_named(item);
    if (takes_point(parameter) && !point.empty()) return fmt::format("{:#}", fmt::join(point, ","));
    const Parameter numbers{"", Type::numbers, "", ""};
    const bool is_plain = item.find('(') == item.npos &&
                          !objection(parameter.type == Type::text ? numbers : parameter, item);
    // A range of paths that runs backwards is a mistake, not a difference.
    const bool is_range = parameter.notation == commands::detail::Notation::ranges &&
                          item.find_first_not_of("0123456789-") == item.npos;
    return is_plain || is_range ? item : evaluated_text(item);
}

std::string evaluated_list(const Parameter& parameter, std::string_view text) {
    // "(x, y)", but not "(x + y) / 2".
    if (text.starts_with('(') && text.ends_with(')') && item_length(text) == text.size() &&
        !is_expression(text)) {
        text = text.substr(1, text.size() - 2);
    }
    return with_items(text,
                      [&](const std::string& item) { return evaluated_item(parameter, item); });
}

/// A section is "z=10" or four numbers, and a face is a number or a word.
std::string evaluated_option(const Parameter& parameter, const std::string& text) {
    try {
        if (parameter.name == "face" && text != "largest")
            return fmt::to_string(evaluate_expression(text));
        if (parameter.name != "section") return text;
        const std::size_t start = text.find('=') + 1;
        return text.substr(0, start) + evaluated_list(parameter, text.substr(start));
    } catch (const InvalidArgument&) {
        // The option's own reader says what it takes.
        return text;
    }
}

}  // namespace

std::optional<std::string> objection(const Parameter& parameter, const std::string& text) {
    try {
        commands::detail::checked({&parameter, 1}, {{parameter.name, text}}, Unit::millimetre);
        if (parameter.name == "view") commands::detail::parse_view(text);
        return std::nullopt;
    } catch (const InvalidArgument& error) {
        return error.what();
    }
}

bool takes_point(const Parameter& parameter) {
    return parameter.placeholder.starts_with("X,Y") || parameter.name == "view";
}

std::string value_text(const Parameter& parameter, std::span<const std::string> words) {
    std::string text;
    for (const std::string& word : words) {
        const bool may_be_number = parameter.type != Type::text || parameter.name == "face";
        const auto number = may_be_number ? number_named(word) : std::nullopt;
        text += (&word == words.data() ? "" : " ") + (number ? fmt::to_string(*number) : word);
    }
    if (parameter.type == Type::numbers) {
        // In {0 0 m}, a variable m must not be taken for a unit.
        text = with_items(text, [](const std::string& item) {
            return leading_name(item) == item && number_named(item) ? evaluated_text(item) : item;
        });
    }
    const std::optional<std::string> refused = objection(parameter, text);
    if (!refused && parameter.type == Type::text) return evaluated_option(parameter, text);
    if (!refused) {
        // The shell's lists may have brackets, and would take (3/2)-1 for two numbers.
        const bool has_sum = text.find(")+") != text.npos || text.find(")-") != text.npos;
        return has_sum ? evaluated_list(parameter, text) : text;
    }
    std::string evaluated;
    try {
        const bool is_single = parameter.type == Type::number || parameter.type == Type::integer;
        evaluated = is_single ? evaluated_text(text) : evaluated_list(parameter, text);
    } catch (const InvalidArgument& cause) {
        throw InvalidArgument(fmt::format(
            "{}; {}", *refused,
            parameter.name == "path"
                ? "it takes path numbers, which count from 0, not names: bzinfo lists both"
                : fmt::format("as an expression, {}", cause.what())));
    }
    if (const auto still = objection(parameter, evaluated)) throw InvalidArgument(*still);
    return evaluated;
}

bool is_value(const Parameter& parameter, const std::string& word) {
    try {
        value_text(parameter, {&word, 1});
        return true;
    } catch (const InvalidArgument&) {
        return false;
    }
}

}  // namespace bezkit::draw
