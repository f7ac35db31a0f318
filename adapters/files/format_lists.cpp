#include "files/format_lists.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "files/format_table.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail {

namespace {

/// "a, b or c".
std::string listed(std::span<const std::string_view> words, std::string_view conjunction) {
    return fmt::format("{} {} {}", fmt::join(words.first(words.size() - 1), ", "), conjunction,
                       words.back());
}

std::vector<std::string_view> names_of(bool (*is_wanted)(const Format&)) {
    std::vector<std::string_view> names;
    for (const Format& format : format_table()) {
        if (is_wanted(format)) names.push_back(format.name);
    }
    // A plain word reads best beside "file".
    std::stable_partition(names.begin(), names.end(),
                          [](std::string_view name) { return name == to_upper(name); });
    return names;
}

template <class Kind>
bool writes(const Format& format) {
    return format.write && std::holds_alternative<Kind>(*format.write);
}

}  // namespace

std::string input_format_names() {
    return listed(names_of([](const Format& format) { return format.read.has_value(); }), "or");
}

std::string output_format_names() {
    return listed(names_of([](const Format& format) { return format.write.has_value(); }), "or");
}

std::string drawing_format_names() {
    return listed(names_of(writes<DrawingFormat>), "and");
}

std::string output_ending_names() {
    std::vector<std::string_view> endings;
    for (const Format& format : format_table()) {
        if (format.write) endings.push_back(format.endings.front().substr(1));
    }
    return listed(endings, "or");
}

std::vector<std::string_view> output_endings() {
    std::vector<std::string_view> endings;
    for (const Format& format : format_table()) {
        if (!format.write) continue;
        for (const std::string_view ending : format.endings) endings.push_back(ending.substr(1));
    }
    return endings;
}

std::vector<CurveOutput> curve_outputs() {
    std::vector<CurveOutput> outputs;
    const auto add = [&](bool (*is_wanted)(const Format&), std::string_view noun) {
        for (const Format& format : format_table()) {
            if (!is_wanted(format)) continue;
            std::string title = fmt::format("{} {}", format.name, noun);
            title[0] = to_upper(title[0]);
            outputs.push_back({title, std::string(format.endings.front())});
        }
    };
    add(writes<DrawingFormat>, "drawing");
    add(writes<DocumentFormat>, "file");
    return outputs;
}

}  // namespace bezkit::formats::detail
