#include "formats/iges/records.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "text/ascii.hpp"
#include "text/escaping.hpp"

namespace bezkit::formats::detail::iges {
namespace {

constexpr std::size_t data_columns = 72;
constexpr std::size_t all_columns = 80;

struct Line {
    char section;
    Record record;
    /// How many bytes of the text it takes.
    std::size_t size;
};

std::optional<Line> with_letter_at(std::string_view text, std::size_t letter, bool wide) {
    if (letter + 1 >= text.size() ||
        std::string_view("SGDPT").find(to_upper(text[letter])) == std::string_view::npos)
        return std::nullopt;
    const std::string_view field = text.substr(letter + 1, all_columns - data_columns - 1);
    const std::optional<int> number = to_integer(field);
    if (!number || trimmed(field).empty()) return std::nullopt;
    return Line{to_upper(text[letter]),
                {text.substr(0, letter), *number, 0, wide},
                letter + 1 + field.size()};
}

/// The letter is in column 73, counted in characters or in bytes, or else just before the number.
std::optional<Line> first_record(std::string_view text) {
    // Some writers leave the last line without its number.
    if (text.size() == data_columns + 1 && to_upper(text.back()) == 'T' && to_upper(text[0]) == 'S')
        return Line{'T', {text.substr(0, data_columns), 1, 0, false}, text.size()};
    const std::size_t wide_letter = bytes_of_characters(text, data_columns);
    if (wide_letter > data_columns) {
        if (std::optional<Line> line = with_letter_at(text, wide_letter, true)) return line;
    }
    if (std::optional<Line> line = with_letter_at(text, data_columns, false)) return line;
    const std::size_t letter = text.find_last_not_of("0123456789 \t");
    return letter == std::string_view::npos || letter + 8 < text.size()
               ? std::nullopt
               : with_letter_at(text, letter, false);
}

/// Gives the lines of a text that are not blank.
class Lines {
public:
    explicit Lines(std::string_view text) : rest_(text) {}

    std::optional<std::string_view> next() {
        while (!rest_.empty()) {
            std::string_view line = rest_.substr(
                0, std::find_if(rest_.begin(), rest_.end(), is_line_break) - rest_.begin());
            rest_.remove_prefix(line.size());
            if (rest_.starts_with('\r')) rest_.remove_prefix(1);
            if (rest_.starts_with('\n')) rest_.remove_prefix(1);
            ++number_;
            while (!line.empty() && is_blank(line.back())) line.remove_suffix(1);
            if (!line.empty()) return line;
        }
        return std::nullopt;
    }

    std::uint32_t number() const { return number_; }
    bool is_last() const { return trimmed(rest_).empty(); }

private:
    std::string_view rest_;
    std::uint32_t number_ = 0;
};

/// The standard's compressed and binary forms start with a record of their own.
void refuse_other_forms(std::string_view line) {
    if (line.size() < all_columns || to_integer(line.substr(data_columns + 1, 7)) != 1) return;
    const char letter = to_upper(line[data_columns]);
    if (letter != 'C' && letter != 'B') return;
    throw Unreadable(fmt::format("it is {} IGES, which is not read: save it as plain IGES",
                                 letter == 'C' ? "compressed" : "binary"));
}

/// The last line says how many lines each section has: "S      1G      3D     36P     20".
void check_totals(const Record& last, const Sections& sections, Findings& findings) {
    const auto check = [&](std::size_t column, std::size_t found, std::string_view section) {
        const int stated = to_integer(last.columns(column, 7)).value_or(0);
        if (stated <= 0 || std::size_t(stated) == found) return;
        findings.flaw(fmt::format("line {} counts {} lines in the {} section, which has {}",
                                  last.line, stated, section, found));
    };
    check(17, sections.directory.size(), "directory");
    check(25, sections.parameters.size(), "parameter");
}

}  // namespace

std::string_view Record::columns(std::size_t first, std::size_t count) const {
    const std::string_view rest =
        data.substr(wide ? bytes_of_characters(data, first) : std::min(first, data.size()));
    return rest.substr(0, wide ? bytes_of_characters(rest, count) : count);
}

bool has_first_record(std::string_view bytes) {
    constexpr std::size_t npos = std::string_view::npos;
    const std::string_view start = bytes.substr(0, 1000);
    constexpr std::size_t earliest = 60;
    for (std::size_t one = start.find('1', earliest); one != npos; one = start.find('1', one + 1)) {
        const std::size_t letter = start.find_last_not_of(" 0", one - 1);
        if (letter == npos || (to_upper(start[letter]) != 'S' && to_upper(start[letter]) != 'G'))
            continue;
        if (one - letter == 7) return true;
        const bool ends_line = one + 1 < start.size() && is_blank(start[one + 1]);
        if (one - letter < 7 && ends_line &&
            letter - (start.find_last_of("\r\n", letter) + 1) == 72)
            return true;
    }
    return false;
}

Sections split_sections(std::string_view text, Findings& findings) {
    Sections sections;
    Lines lines(text);
    while (std::optional<std::string_view> rest = lines.next()) {
        // Where a file has no line ends, one line holds all its records.
        do {
            if (sections.global.empty()) refuse_other_forms(*rest);
            std::optional<Line> line = first_record(*rest);
            if (!line) {
                if (sections.global.empty() || lines.is_last()) break;
                findings.damage(fmt::format("line {} is not an IGES record: it starts with {}",
                                            lines.number(), excerpt(trimmed(*rest))));
                break;
            }
            line->record.line = lines.number();
            if (line->section == 'G') sections.global.push_back(line->record);
            if (line->section == 'D') sections.directory.push_back(line->record);
            if (line->section == 'P') sections.parameters.push_back(line->record);
            if (line->section == 'T') {
                check_totals(line->record, sections, findings);
                return sections;
            }
            rest->remove_prefix(line->size);
        } while (rest->size() > data_columns);
    }
    findings.damage(
        fmt::format("it is cut off at line {}: the Terminate section is missing", lines.number()));
    return sections;
}

std::optional<int> to_integer(std::string_view field) {
    field = trimmed(field);
    if (field.starts_with('+')) field.remove_prefix(1);
    int value = 0;
    const auto [end, error] = std::from_chars(field.data(), field.data() + field.size(), value);
    return field.empty() || (error == std::errc() && end == field.data() + field.size())
               ? std::optional(value)
               : std::nullopt;
}

std::size_t bytes_of_characters(std::string_view text, std::size_t count) {
    std::size_t size = 0;
    for (; size < text.size(); ++size) {
        const bool continues = (text[size] & 0xC0) == 0x80;
        if (!continues && count-- == 0) break;
    }
    return size;
}

}  // namespace bezkit::formats::detail::iges
