#include "formats/step/scanner.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <span>

#include "source/encoding.hpp"
#include "text/ascii.hpp"
#include "text/escaping.hpp"

namespace bezkit::formats::detail::step {
namespace {

constexpr std::size_t npos = std::string_view::npos;

constexpr std::array<bool, 256> word_characters = [] {
    std::array<bool, 256> table{};
    for (int c = 0; c < 128; ++c) {
        const char upper = to_upper(static_cast<char>(c));
        table[c] = is_digit(upper) || (upper >= 'A' && upper <= 'Z') ||
                   std::string_view("_.+-!\"").find(upper) != npos;
    }
    return table;
}();

/// OCCT knows the escapes only in capitals, and a file in lower case has "\x2\00e9\x0\".
void capitalise_escapes(std::string& text) {
    for (std::size_t at = text.find('\\'); at != npos; at = text.find('\\', at + 1)) {
        const std::string_view rest = std::string_view(text).substr(at + 1);
        if (rest.starts_with('\\')) {
            ++at;
        } else if (rest.starts_with("x2\\") || rest.starts_with("x4\\") ||
                   rest.starts_with("x0\\")) {
            text[at + 1] = 'X';
            at += 3;
        } else if (rest.starts_with("x\\") && rest.size() > 3 && std::isxdigit(rest[2] & 0xFF) &&
                   std::isxdigit(rest[3] & 0xFF)) {
            text[at + 1] = 'X';
            at += 2;
        } else if (rest.starts_with("X2\\") || rest.starts_with("X4\\") ||
                   rest.starts_with("X0\\")) {
            at += 3;
        }
    }
}

}  // namespace

Scanner::Scanner(std::string_view text) : text_(text) {
    for (std::size_t at = text.find('\r'); at != npos && !has_bare_returns_;
         at = text.find('\r', at + 1))
        has_bare_returns_ = !text.substr(at + 1).starts_with('\n');
}

char Scanner::skip_blanks() {
    while (position_ < text_.size()) {
        const char c = text_[position_];
        if (is_blank(c)) {
            ++position_;
        } else if (c == '/' && text_.substr(position_).starts_with("/*")) {
            const std::size_t end = text_.find("*/", position_ + 2);
            position_ = end == npos ? text_.size() : end + 2;
        } else {
            return c;
        }
    }
    return 0;
}

bool Scanner::take(char sign) {
    if (peek() != sign) return false;
    ++position_;
    return true;
}

void Scanner::expect(char sign) {
    if (!take(sign)) fail(fmt::format("'{}'", sign));
}

bool Scanner::is_at(std::string_view capitals) {
    return to_upper(peek()) == capitals[0] && starts_in_any_case(text_.substr(position_), capitals);
}

bool Scanner::take(std::string_view capitals) {
    if (!is_at(capitals)) return false;
    position_ += capitals.size();
    return true;
}

void Scanner::word(std::string& out) {
    if (!word_characters[peek() & 0xFF]) fail("a keyword or a value");
    const std::size_t first = out.size();
    do {
        const std::size_t start = position_;
        while (position_ < text_.size() && word_characters[text_[position_] & 0xFF]) ++position_;
        out += text_.substr(start, position_ - start);
        while (position_ < text_.size() && is_line_break(text_[position_])) ++position_;
    } while (position_ < text_.size() && word_characters[text_[position_] & 0xFF]);
    for (char& c : std::span(out).subspan(first)) c = to_upper(c);
}

void Scanner::quoted(std::string& out) {
    expect('\'');
    std::string content;
    while (true) {
        const std::size_t quote = text_.find('\'', position_);
        const std::string_view run = text_.substr(position_, quote - position_);
        position_ += run.size();
        if (quote == npos) fail("the end of a text");
        std::copy_if(run.begin(), run.end(), std::back_inserter(content),
                     [](char c) { return c != 0 && !is_line_break(c); });
        const bool doubled = text_.substr(++position_).starts_with('\'');
        if (doubled) {
            ++position_;
        } else {
            // Some writers leave the apostrophe in O'Brien single. After a semicolon it is more
            // likely that the text was never closed and has run into the next entity.
            const std::size_t after = position_;
            const char next = peek();
            if (next == ',' || next == ')' || next == 0 || content.find(';') != npos) break;
            position_ = after;
        }
        content += "''";
    }
    capitalise_escapes(content);
    out += '\'';
    out += as_utf8(std::move(content));
    out += '\'';
}

std::uint64_t Scanner::entity_number() {
    if (!is_digit(peek())) fail("an entity's number");
    std::uint64_t number = 0;
    for (int digits = 0; position_ < text_.size(); ++position_) {
        const char c = text_[position_];
        if (is_line_break(c)) continue;
        if (!is_digit(c)) break;
        if (++digits > 19) fail("a shorter number");
        number = 10 * number + (c - '0');
    }
    return number;
}

void Scanner::skip_header() {
    const std::size_t start = position_;
    while (peek() != 0 && !starts_entity(position_)) {
        const char sign = text_[position_++];
        if (sign == '\'') skip_past("'");
        if (sign == ';' && is_at("DATA")) return;
    }
    position_ = start;
}

bool Scanner::skip_past(std::string_view capitals) {
    const std::size_t found = find_in_any_case(text_.substr(position_), capitals);
    position_ = found == npos ? text_.size() : position_ + found + capitals.size();
    return found != npos;
}

bool Scanner::starts_entity(std::size_t position) const {
    if (text_[position] != '#') return false;
    const std::size_t sign = text_.find_first_not_of("0123456789 \t", position + 1);
    return sign != npos && sign > position + 1 && text_[sign] == '=';
}

void Scanner::resume_after(std::size_t position) {
    position_ = std::min(position + 1, text_.size());
    while (position_ < text_.size() && !starts_entity(position_) &&
           !starts_in_any_case(text_.substr(position_), "ENDSEC")) {
        ++position_;
    }
}

std::uint32_t Scanner::line() {
    const auto ends_line = [&](std::size_t at) {
        return text_[at] == '\n' || (text_[at] == '\r' && !text_.substr(at + 1).starts_with('\n'));
    };
    if (!has_bare_returns_ && counted_to_ < position_) {
        line_ += std::count(text_.begin() + counted_to_, text_.begin() + position_, '\n');
        counted_to_ = position_;
    }
    while (counted_to_ < position_) line_ += ends_line(counted_to_++);
    while (counted_to_ > position_) line_ -= ends_line(--counted_to_);
    return line_;
}

void Scanner::fail(std::string_view expected) {
    const std::string found =
        peek() == 0 ? "the end of the file" : excerpt(text_.substr(position_, 80));
    throw SyntaxError(fmt::format("{} stands where {} should", found, expected));
}

}  // namespace bezkit::formats::detail::step
