#include "formats/svg/prolog.hpp"

#include <algorithm>
#include <optional>

#include "source/encoding.hpp"
#include "system/locale.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail::svg {
namespace {

/// The position after the next `mark`, or the end.
std::size_t after(std::string_view text, std::string_view mark, std::size_t from) {
    const std::size_t found = text.find(mark, from);
    return found == std::string_view::npos ? text.size() : found + mark.size();
}

/// Of the comment, instruction or declaration that `text` starts with, or 0. A DOCTYPE is taken to
/// end at its "[", since more of the same follows, up to "]>".
std::size_t markup_size(std::string_view text) {
    if (text.starts_with("<!--")) return after(text, "-->", 4);
    if (text.starts_with("<?")) return after(text, "?>", 2);
    if (!text.starts_with("<!")) return 0;
    std::size_t end = 2;
    while (end < text.size() && text[end] != '>' && text[end] != '[') {
        const bool is_quote = text[end] == '"' || text[end] == '\'';
        end = is_quote ? after(text, text.substr(end, 1), end + 1) : end + 1;
    }
    return std::min(end + 1, text.size());
}

std::string_view local_name_at(std::string_view text) {
    const std::string_view name = text.substr(0, text.find_first_of(" \t\r\n/>["));
    return name.substr(name.find(':') + 1);
}

/// People put blank lines and licence comments in front of it, although XML forbids that.
std::string_view declaration_in(std::string_view text) {
    text = trimmed(text);
    while (text.starts_with("<!--")) text = trimmed(text.substr(markup_size(text)));
    const bool is_there = starts_in_any_case(text, "<?XML") && text.size() > 5 && is_blank(text[5]);
    return text.substr(0, is_there ? markup_size(text) : 0);
}

std::string declared_encoding(std::string_view declaration) {
    const std::size_t key = find_in_any_case(declaration, "ENCODING");
    const std::size_t quote = declaration.find_first_of("\"'", key);
    if (quote == std::string_view::npos) return {};
    const std::string_view value = declaration.substr(quote + 1);
    return to_upper(value.substr(0, value.find_first_of("\"'/")));
}

/// Valid UTF-8 is taken as such whatever is declared: editors leave the declaration as it was, and
/// so does `load` when it converts UTF-16.
std::string decoded(std::string bytes, Findings& findings) {
    if (is_utf8(bytes)) return bytes;
    const std::string encoding = declared_encoding(declaration_in(bytes));
    // Files that say Latin-1 mean it with the characters that Windows adds.
    if (encoding == "ISO-8859-1") return as_utf8(std::move(bytes));
    if (!encoding.empty() && !encoding.starts_with("UTF") && !encoding.starts_with("UCS")) {
        auto converted = system::detail::convert_to_utf8(bytes, encoding.c_str());
        if (converted && converted->left == 0) return std::move(converted->utf8);
    }
    findings.taken_as_latin_1();
    return as_utf8(std::move(bytes));
}

}  // namespace

std::string_view root_name(std::string_view bytes) {
    constexpr std::string_view doctype = "<!DOCTYPE";
    std::string_view declared;
    for (bytes = trimmed(bytes); !bytes.empty();) {
        if (starts_in_any_case(bytes, doctype))
            declared = local_name_at(trimmed(bytes.substr(doctype.size(), 100)));
        std::size_t size = markup_size(bytes);
        if (!declared.empty() && bytes.starts_with(']')) size = after(bytes, ">", 1);
        if (!declared.empty() && bytes.starts_with('%')) size = after(bytes, ";", 1);
        if (size == 0) return bytes.starts_with('<') ? local_name_at(bytes.substr(1)) : "";
        bytes = trimmed(bytes.substr(size));
    }
    return declared;
}

std::string plain_xml(std::string bytes, Findings& findings) {
    std::string text = decoded(std::move(bytes), findings);
    while (!text.empty() && is_blank(text.back())) text.pop_back();
    const auto is_in_line = [](char c) { return !is_line_break(c); };
    const std::string_view declaration = declaration_in(text);
    char* const start = text.data() + (declaration.data() - text.data());
    std::replace_if(start, start + declaration.size(), is_in_line, ' ');
    std::replace_if(text.begin(), std::ranges::find_if_not(text, is_blank), is_in_line, ' ');
    return text;
}

}  // namespace bezkit::formats::detail::svg
