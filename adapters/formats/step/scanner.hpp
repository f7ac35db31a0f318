#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>

namespace bezkit::formats::detail::step {

/// Stays within the parser, which goes on at the next entity.
class SyntaxError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Takes the words and signs of a STEP file from its text. Blanks and comments are passed over, and
/// so are line breaks within a word or a text, as the standard says.
class Scanner {
public:
    explicit Scanner(std::string_view text);

    /// The next sign, or the first character of the next word; 0 at the end.
    char peek() {
        const char next = position_ < text_.size() ? text_[position_] : '\0';
        return next > ' ' && next != '/' ? next : skip_blanks();
    }
    bool take(char sign);
    void expect(char sign);
    /// Takes `capitals` if they come next, in either case.
    bool take(std::string_view capitals);
    bool is_at(std::string_view capitals);

    /// Appends a keyword, number or enumeration, in capitals. Throws SyntaxError if none comes.
    void word(std::string& out);
    /// Appends a text with its quotes and escapes, in UTF-8.
    void quoted(std::string& out);
    /// The digits after '#'.
    std::uint64_t entity_number();

    /// Moves to the first statement "DATA" outside texts and comments. Stays if there is none, as
    /// after a text that is never closed.
    void skip_header();
    /// Moves past the next `capitals`, wherever they stand. False, and at the end, if there are
    /// none.
    bool skip_past(std::string_view capitals);
    /// Moves to the next "#12=" or "ENDSEC" after `position`, or to the end.
    void resume_after(std::size_t position);

    std::size_t position() const { return position_; }
    /// Whether nothing that ends a statement is left.
    bool is_in_last_statement() const {
        return text_.find(';', position_) == std::string_view::npos;
    }
    /// Of the current position, from 1.
    std::uint32_t line();

    [[noreturn]] void fail(std::string_view expected);

private:
    char skip_blanks();
    bool starts_entity(std::size_t position) const;

    std::string_view text_;
    std::size_t position_ = 0;
    std::size_t counted_to_ = 0;
    std::uint32_t line_ = 1;
    /// Whether a carriage return alone ends some line.
    bool has_bare_returns_ = false;
};

}  // namespace bezkit::formats::detail::step
