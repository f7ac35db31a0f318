#include "formats/iges/iges_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/iges/entity_types.hpp"
#include "formats/iges/records.hpp"
#include "text/ascii.hpp"
#include "text/escaping.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail::iges {
namespace {

constexpr std::size_t npos = std::string_view::npos;
constexpr std::size_t global_columns = 72;
constexpr std::size_t parameter_columns = 64;

/// The data of several records as one text. A text may run over a line's end, blanks and all.
struct Joined {
    std::string text;
    bool wide = false;

    void add(const Record& record, std::string_view data, std::size_t width) {
        text += data;
        if (!record.wide && data.size() < width) text.append(width - data.size(), ' ');
        wide |= record.wide;
    }
};

Kind kind_of_word(std::string_view word) {
    if (word.empty()) return Kind::unset;
    // Some writers leave a lone point for zero.
    if (!is_number(word)) return word == "." || word == "-." ? Kind::real : Kind::word;
    return std::all_of(word.begin() + 1, word.end(), is_digit) && word[0] != '.' ? Kind::integer
                                                                                 : Kind::real;
}

/// Splits data at its delimiters, which may also stand in a text such as 3Ha,b.
class ParameterReader {
public:
    ParameterReader(const Joined& data, std::string_view delimiters, std::string& texts)
        : rest_(data.text), wide_(data.wide), delimiters_(delimiters), texts_(texts) {}

    std::vector<Parameter> all() {
        std::vector<Parameter> parameters;
        while (!skip_blanks().empty()) {
            const std::optional<std::string_view> text = take_text();
            const auto is_delimiter = [&](char c) {
                return c == delimiters_[0] || c == delimiters_[1];
            };
            const std::size_t end =
                std::find_if(rest_.begin(), rest_.end(), is_delimiter) - rest_.begin();
            const std::string_view word = trimmed(rest_.substr(0, end));
            parameters.push_back({text ? Kind::text : kind_of_word(word),
                                  static_cast<std::uint32_t>(texts_.size())});
            if (text) texts_ += fmt::format("{}H{}", text->size() + word.size(), *text);
            texts_ += word;
            texts_ += '\0';
            if (end == rest_.size() || rest_[end] == delimiters_[1]) break;
            rest_.remove_prefix(end + 1);
        }
        return parameters;
    }

private:
    std::string_view skip_blanks() {
        while (!rest_.empty() && is_blank(rest_[0])) rest_.remove_prefix(1);
        return rest_;
    }

    bool ends_at(std::size_t end) const {
        const std::size_t next = rest_.find_first_not_of(' ', end);
        return next != npos && delimiters_.find(rest_[next]) != npos;
    }

    std::optional<std::string_view> take_text() {
        const std::size_t digits =
            std::find_if_not(rest_.begin(), rest_.end(), is_digit) - rest_.begin();
        if (digits == 0 || digits == rest_.size() || to_upper(rest_[digits]) != 'H')
            return std::nullopt;
        const std::size_t count = to_integer(rest_.substr(0, digits)).value_or(0);
        rest_.remove_prefix(digits + 1);
        const std::size_t as_characters = bytes_of_characters(rest_, count);
        const bool in_characters = ends_at(as_characters) && (wide_ || !ends_at(count));
        const std::string_view text = rest_.substr(0, in_characters ? as_characters : count);
        rest_.remove_prefix(text.size());
        return text;
    }

    std::string_view rest_;
    bool wide_;
    std::string_view delimiters_;
    std::string& texts_;
};

/// The global section starts by naming the two delimiters, or by leaving them a comma and a
/// semicolon.
std::string find_delimiters(std::string_view global) {
    std::string delimiters = ",;";
    for (char& delimiter : delimiters) {
        global = trimmed(global);
        if (global.size() > 2 && starts_in_any_case(global, "1H")) {
            delimiter = global[2];
            global = trimmed(global.substr(3));
        }
        if (!global.empty()) global.remove_prefix(1);
    }
    return delimiters;
}

void read_entry_line(const Record& record, Entity& entity, Index index, IgesFile& file) {
    const bool is_first = record.number % 2 == 1;
    std::size_t column = 0;
    for (int field = is_first ? type : type_again; field < (is_first ? type_again : field_count);
         ++field) {
        const std::size_t width = field >= blanked && field <= hierarchy ? 2 : 8;
        const std::optional<int> value = to_integer(record.columns(column, width));
        if (!value && (field == type || field == transformation || field == form)) {
            file.malformed.push_back(
                {index, fmt::format("is malformed: {} on line {} is not a number",
                                    excerpt(trimmed(record.columns(column, width))), record.line)});
        }
        entity.fields[field] = value.value_or(0);
        column += width;
    }
    if (is_first) {
        entity.line = record.line;
    } else {
        entity.label = record.columns(56, 8);
        entity.subscript = record.columns(64, 8);
    }
}

void read_directory(const std::vector<Record>& records, IgesFile& file, Findings& findings) {
    std::vector<int> lines;
    for (const Record& record : records) {
        if (record.number < 1 || std::size_t(record.number) > 2 * records.size() + 1000) {
            findings.damage(fmt::format("line {} has the number {}, which is not in the directory",
                                        record.line, record.number));
            continue;
        }
        const Index index = (record.number - 1) / 2;
        lines.resize(std::max<std::size_t>(lines.size(), index + 1));
        file.entities.resize(lines.size());
        lines[index] |= record.number % 2 == 1 ? 1 : 2;
        read_entry_line(record, file.entities[index], index, file);
    }
    for (Index index = 0; index < lines.size(); ++index) {
        if (lines[index] != 3)
            file.malformed.push_back({index, lines[index] == 0
                                                 ? "is missing from the file"
                                                 : "lacks a line of its directory entry"});
    }
}

/// A parameter line ends in the number of its entity, from column 66 unless its blanks were
/// trimmed.
std::pair<std::string_view, int> data_and_owner(const Record& record) {
    if (record.wide || record.data.size() == global_columns) {
        return {record.columns(0, parameter_columns),
                to_integer(record.columns(parameter_columns + 1, 7)).value_or(0)};
    }
    const std::size_t digits = record.data.find_last_not_of("0123456789") + 1;
    return {record.data.substr(0, std::min(digits, parameter_columns)),
            to_integer(record.data.substr(digits)).value_or(0)};
}

void read_parameters(const std::vector<Record>& records, std::string_view delimiters,
                     IgesFile& file, Findings& findings) {
    for (auto record = records.begin(); record != records.end();) {
        const Record& first = *record;
        const int owner = data_and_owner(first).second;
        Joined data;
        int lines = 0;
        for (; record != records.end() && data_and_owner(*record).second == owner;
             ++record, ++lines) {
            data.add(*record, data_and_owner(*record).first, parameter_columns);
        }
        const std::optional<Index> index = pointee(file, owner);
        if (!index) {
            findings.damage(
                fmt::format("line {} belongs to entity D{}, which is missing from the file",
                            first.line, owner));
            continue;
        }
        Entity& entity = file.entities[*index];
        const bool has_gap = record[-1].number - first.number + 1 > lines;
        const bool lacks_end =
            first.number > entity.fields[first_line] || data.text.find(delimiters[1]) == npos;
        if (!entity.parameters.empty() ||
            (lines < entity.fields[line_count] && (has_gap || lacks_end))) {
            file.malformed.push_back(
                {*index, fmt::format("has {} of its {} parameter lines, from line {}", lines,
                                     entity.fields[line_count], first.line)});
        }
        entity.parameters = ParameterReader(data, delimiters, file.texts).all();
    }
    for (Index index = 0; index < file.entities.size(); ++index) {
        const Entity& entity = file.entities[index];
        if (entity.parameters.empty() && entity.fields[type] != 0)
            file.malformed.push_back({index, "has no parameter lines"});
    }
}

}  // namespace

std::string IgesFile::describe(Index entity) const {
    const Entity& own = entities[entity];
    if (own.line == 0) return fmt::format("entity D{}", 2 * entity + 1);
    const std::string_view name = is_geometry(own) ? name_of_type(own.fields[type]) : "";
    return fmt::format("entity D{} (type {}, {}{}line {})", 2 * entity + 1, own.fields[type], name,
                       name.empty() ? "" : ", ", own.line);
}

std::optional<Index> pointee(const IgesFile& file, int pointer) {
    const auto number = static_cast<std::size_t>(std::abs(static_cast<long long>(pointer)));
    if (number % 2 == 0 || number / 2 >= file.entities.size()) return std::nullopt;
    return static_cast<Index>(number / 2);
}

IgesFile parse(std::string_view text, Findings& findings) {
    const Sections sections = split_sections(text, findings);
    if (sections.global.empty())
        throw Unreadable("its Global section, which gives the unit, is missing");
    if (std::size_t(sections.global.back().number) > sections.global.size()) {
        findings.damage(
            fmt::format("its Global section, which gives the unit, lacks a line before line {}",
                        sections.global.back().line));
    }
    IgesFile file;
    Joined global;
    for (const Record& record : sections.global) global.add(record, record.data, global_columns);
    const std::string delimiters = find_delimiters(global.text);
    file.global = ParameterReader(global, delimiters, file.texts).all();
    constexpr std::size_t unit_flag = 13;
    if (file.global.size() <= unit_flag)
        findings.damage(fmt::format("line {}: its Global section ends before the unit",
                                    sections.global.back().line));
    read_directory(sections.directory, file, findings);
    read_parameters(sections.parameters, delimiters, file, findings);
    return file;
}

}  // namespace bezkit::formats::detail::iges
