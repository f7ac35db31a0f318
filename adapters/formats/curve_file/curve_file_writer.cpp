#include <fmt/compile.h>
#include <nlohmann/json.hpp>

#include "formats/curve_file/curve_file.hpp"

namespace bezkit::formats::detail {
namespace {

/// The shortest text that reads back to the same double. JSON readers take "-0" for the integer 0.
void append(std::string& out, double number) {
    std::array<char, 32> digits;
    out.append(digits.data(), fmt::format_to(digits.data(), FMT_COMPILE("{}"), number));
    if (number == 0 && std::signbit(number)) out += ".0";
}

template <class Numbers>
void append_list(std::string& out, const Numbers& numbers) {
    out += '[';
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (i > 0) out += ", ";
        append(out, numbers[i]);
    }
    out += ']';
}

void append_text(std::string& out, std::string_view key, const std::string& text) {
    using nlohmann::json;
    fmt::format_to(std::back_inserter(out), R"("{}": {}, )", key,
                   json(text).dump(-1, ' ', false, json::error_handler_t::replace));
}

template <std::size_t Dim>
void append(std::string& out, const Curve<Dim>& segment) {
    out += R"({"points": [)";
    for (const Point<Dim>& point : segment.points()) {
        if (&point != &segment.start()) out += ", ";
        append_list(out, point.coordinates);
    }
    out += ']';
    if (segment.is_rational()) {
        out += R"(, "weights": )";
        append_list(out, segment.weights());
    }
    out += R"(, "interval": )";
    append_list(out, std::array{segment.interval().start, segment.interval().end});
    out += '}';
}

void append(std::string& out, const NamedPath& named) {
    out += '{';
    append_text(out, "name", named.name);
    if (!named.part.empty()) append_text(out, "part", named.part);
    append_text(out, "source", named.source);
    out += named.is_closed() ? R"("closed": true)" : R"("closed": false)";
    out += R"(, "deviation": )";
    append(out, named.deviation);
    out += R"(, "segments": [)";
    const auto append_segments = [&](const auto& path) {
        for (const auto& segment : path.segments()) {
            out += &segment == path.segments().data() ? "\n    " : ",\n    ";
            append(out, segment);
        }
    };
    std::visit(append_segments, named.path);
    out += "]}";
}

/// Enough for all but odd names. A text that grows by doubling needs three times its size.
std::size_t room_for(const Document& document) {
    constexpr std::size_t number = 23;
    std::size_t bytes = 100;
    for (const NamedPath& named : document.paths) {
        bytes += 120 + named.name.size() + named.part.size() + named.source.size();
        const auto add_segments = [&]<std::size_t Dim>(const Path<Dim>& path) {
            for (const Curve<Dim>& segment : path.segments()) {
                const std::size_t points = segment.points().size();
                bytes += 50 + 2 * points + number * (Dim * points + segment.weights().size() + 2);
            }
        };
        std::visit(add_segments, named.path);
    }
    return bytes;
}

}  // namespace

std::string write_curve_file(const Document& document) {
    std::string out = fmt::format(
        R"({{"format": "bezkit", "version": {}, "unit": "{}", {}"paths": [)", curve_file_version,
        symbol(document.unit), document.loops_as_wires ? R"("loops_as_wires": true, )" : "");
    out.reserve(room_for(document));
    for (const NamedPath& named : document.paths) {
        out += &named == document.paths.data() ? "\n  " : ",\n  ";
        append(out, named);
    }
    out += "\n]}\n";
    return out;
}

}  // namespace bezkit::formats::detail
