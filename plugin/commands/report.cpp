#include "commands/report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <sstream>

namespace bezkit::commands::detail {
namespace {

std::string json_string(const std::string& text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

enum class Style { json, table };

std::string show(const Value& value, Style style, bool nested = false) {
    const bool json = style == Style::json;
    if (!value.is_defined()) return json ? "null" : "undefined";
    if (const auto* flag = std::get_if<bool>(&value.data())) {
        return json ? fmt::to_string(*flag) : *flag ? "yes" : "no";
    }
    if (const auto* text = std::get_if<std::string>(&value.data())) {
        return json ? json_string(*text) : text->empty() ? "-" : on_one_line(*text);
    }
    if (const auto* list = std::get_if<Value::List>(&value.data())) {
        std::vector<std::string> items;
        for (const Value& item : *list) items.push_back(show(item, style, true));
        const std::string joined = fmt::to_string(fmt::join(items, ", "));
        return json ? '[' + joined + ']' : nested ? '(' + joined + ')' : joined;
    }
    // Adding zero turns -0 into 0.
    const double number = value.number() + 0.0;
    return json ? fmt::to_string(number) : fmt::format("{:.15g}", number);
}

std::size_t characters(std::string_view utf8) {
    return std::count_if(utf8.begin(), utf8.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

}  // namespace

std::vector<std::string> columns_of(const std::vector<Row>& rows) {
    std::vector<std::string> keys;
    for (const Row& row : rows) {
        for (const auto& [key, value] : row) {
            if (std::find(keys.begin(), keys.end(), key) == keys.end()) keys.push_back(key);
        }
    }
    return keys;
}

void print_if_long(std::string& text, const Printer& print) {
    if (text.size() < 1 << 16) return;
    print(text);
    text.clear();
}

std::string to_json(const Value& value) {
    return show(value, Style::json);
}

std::string to_cell(const Value& value) {
    return show(value, Style::table);
}

void print_json(const std::vector<Row>& rows, const Printer& print) {
    std::string text = "{\"results\": [";
    for (const Row& row : rows) {
        text += &row == &rows.front() ? "\n  {" : ",\n  {";
        for (const auto& [key, value] : row) {
            if (&key != &row.front().first) text += ", ";
            text += '"' + key + "\": " + show(value, Style::json);
        }
        text += '}';
        print_if_long(text, print);
    }
    print(text + (rows.empty() ? "]}\n" : "\n]}\n"));
}

void print_table(const std::vector<Row>& rows, const Printer& print) {
    if (rows.empty()) return;
    const std::vector<std::string> keys = columns_of(rows);
    std::vector<std::size_t> widths(keys.size());
    // No cell holds a tab, so one string serves for a line until the widths are known.
    std::vector<std::string> lines;
    lines.reserve(rows.size() + 1);
    const auto add_line = [&](const std::vector<std::string>& cells) {
        for (std::size_t i = 0; i < keys.size(); ++i)
            widths[i] = std::max(widths[i], characters(cells[i]));
        lines.push_back(fmt::to_string(fmt::join(cells, "\t")));
    };
    add_line(keys);
    for (const Row& row : rows) {
        std::vector<std::string> cells(keys.size(), "-");
        for (const auto& [key, value] : row) {
            cells[std::find(keys.begin(), keys.end(), key) - keys.begin()] =
                show(value, Style::table);
        }
        add_line(cells);
    }
    std::string text;
    for (std::string_view line : lines) {
        for (std::size_t i = 0; i + 1 < keys.size(); ++i) {
            const std::string_view cell = line.substr(0, line.find('\t'));
            text.append(cell).append(widths[i] - characters(cell) + 2, ' ');
            line.remove_prefix(cell.size() + 1);
        }
        text.append(line) += '\n';
        print_if_long(text, print);
    }
    print(text);
}

std::string help_line(const Parameter& parameter) {
    if (parameter.required) return parameter.help + " (required)";
    if (!parameter.fallback.is_defined()) return parameter.help;
    return fmt::format("{} (default {}{})", parameter.help, show(parameter.fallback, Style::table),
                       parameter.is_length ? " mm" : "");
}

std::string wrapped(std::string_view text, std::size_t width) {
    std::istringstream words{std::string(text)};
    std::string result;
    std::size_t used = 0;
    for (std::string word; words >> word;) {
        const bool fits = used + 1 + characters(word) <= width;
        if (used > 0) result += fits ? ' ' : '\n';
        used = (fits && used > 0 ? used + 1 : 0) + characters(word);
        result += word;
    }
    return result;
}

std::string on_one_line(std::string text) {
    std::replace_if(
        text.begin(), text.end(), [](unsigned char c) { return c < ' ' || c == 127; }, ' ');
    return text;
}

}  // namespace bezkit::commands::detail
