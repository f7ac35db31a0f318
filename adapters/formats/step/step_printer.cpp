#include "formats/step/step_printer.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/replace.hpp>
#include <boost/locale/utf.hpp>

#include <algorithm>
#include <array>
#include <charconv>

namespace bezkit::formats::detail {
namespace {

namespace utf = boost::locale::utf;

constexpr char protection = '\x01';

/// What stands in a name for a character that would not come through: a backslash, which OCCT's
/// versions escape in different ways, and the two marks that are used here.
struct StandIn {
    std::string_view character;
    utf::code_point code;
    std::string_view text;
};
constexpr StandIn stand_ins[] = {
    {"\uFDD0", 0xFDD0, "\uFDD0-"}, {"\\", '\\', "\uFDD0/"}, {"\x01", protection, "\uFDD0!"}};

/// Takes a character from text as OCCT writes it: in UTF-8, with apostrophes and backslashes
/// doubled, and with \N\ and \T\, which are not the standard's, for a line break and a tab.
utf::code_point take_character(std::string_view& text) {
    for (const StandIn& stand_in : stand_ins) {
        if (!text.starts_with(stand_in.text)) continue;
        text.remove_prefix(stand_in.text.size());
        return stand_in.code;
    }
    for (const auto& [escape, meaning] : {std::pair<std::string_view, char>{"''", '\''},
                                          {R"(\\)", '\\'},
                                          {R"(\N\)", '\n'},
                                          {R"(\T\)", '\t'}}) {
        if (!text.starts_with(escape)) continue;
        text.remove_prefix(escape.size());
        return meaning;
    }
    const char* next = text.data();
    const utf::code_point c = utf::utf_traits<char>::decode(next, text.data() + text.size());
    const bool broken = c == utf::illegal || c == utf::incomplete;
    text.remove_prefix(broken ? 1 : next - text.data());
    return broken ? U'\uFFFD' : c;
}

/// OCCT's reader takes an apostrophe before a comma or a bracket for the end of the text.
bool looks_like_end(std::string_view rest) {
    const std::size_t next = rest.find_first_not_of(" \"");
    return next != std::string_view::npos && (rest[next] == ',' || rest[next] == ')');
}

std::string standard_text(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const bool is_mark = text.front() == protection;
        const utf::code_point c = take_character(text);
        if (is_mark) continue;
        if (c > 0xFFFF) {
            result += fmt::format(R"(\X4\{:08X}\X0\)", c);
        } else if (c < ' ' || c > '~' || (c == '\'' && looks_like_end(text))) {
            result += fmt::format(R"(\X2\{:04X}\X0\)", c);
        } else {
            result.append(c == '\'' || c == '\\' ? 2 : 1, static_cast<char>(c));
        }
    }
    return result;
}

/// A STEP real has a decimal point, and a capital E.
void append_real(double value, std::string& line) {
    std::array<char, 32> digits{};
    char* const start = digits.data();
    char* const end = std::to_chars(start, start + digits.size(), value).ptr;
    char* const exponent = std::find(start, end, 'e');
    line.append(start, exponent);
    if (std::find(start, exponent, '.') == exponent) line += '.';
    if (exponent != end) line.append(1, 'E').append(exponent + 1, end);
}

/// Appends the quoted text at the start of `rest`, and returns its length there.
std::size_t append_text(std::string_view rest, std::string& line) {
    std::size_t end = rest.find('\'', 1);
    while (rest.substr(end).starts_with("''")) end = rest.find('\'', end + 2);
    line.append(1, '\'').append(standard_text(rest.substr(1, end - 1))).append(1, '\'');
    return end + 1;
}

/// The same for a number, a keyword or a separator.
std::size_t append_word(std::string_view rest, std::string& line) {
    const auto is_separator = [](char c) {
        return c == ',' || c == '(' || c == ')' || c == ' ' || c == '\'';
    };
    const std::string_view word(rest.begin(),
                                is_separator(rest.front())
                                    ? rest.begin() + 1
                                    : std::find_if(rest.begin(), rest.end(), is_separator));
    const char* const end = word.data() + word.size();
    double value = 0;
    if (word.find('.') != std::string_view::npos &&
        std::from_chars(word.data(), end, value).ptr == end) {
        append_real(value, line);
    } else {
        line += word;
    }
    return word.size();
}

}  // namespace

std::string StepPrinter::protect(const std::string& name) {
    std::string text = name;
    for (const StandIn& stand_in : stand_ins) {
        boost::algorithm::replace_all(text, stand_in.character, stand_in.text);
    }
    return protection + text + protection;
}

void StepPrinter::print(std::string_view line) {
    // OCCT wraps long text anywhere, even between the two halves of a doubled apostrophe.
    pending_ += line;
    if (std::count(line.begin(), line.end(), '\'') % 2 == 1) in_text_ = !in_text_;
    if (in_text_ || pending_.ends_with('\'')) return;
    tidied_.clear();
    for (std::string_view rest = pending_; !rest.empty();) {
        rest.remove_prefix(rest.front() == '\'' ? append_text(rest, tidied_)
                                                : append_word(rest, tidied_));
    }
    out_ << tidied_ << '\n';
    pending_.clear();
}

}  // namespace bezkit::formats::detail
