#include <bezkit/explicit.hpp>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <optional>

#include "formats/curve_file/curve_file.hpp"
#include "formats/curve_file/segment_count.hpp"
#include "source/encoding.hpp"
#include "source/limits.hpp"
#include "text/ascii.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail {
namespace {

using nlohmann::json;
using AnyCurve = std::variant<Curve2, Curve3>;

[[noreturn]] void refuse_segments() {
    throw Unreadable(fmt::format("it has more than {} segments, the limit", limits::segments));
}

/// Null counts as absent.
const json* member(const json& object, const char* key) {
    const auto found = object.find(key);
    return found == object.end() || found->is_null() ? nullptr : &*found;
}

template <class T>
T optional_member(const json& object, const char* key, T fallback, std::string_view expected) {
    const json* value = member(object, key);
    if (!value) return fallback;
    const bool fits =
        std::is_same_v<T, double> ? value->is_number() : value->type() == json(T()).type();
    if (!fits) throw InvalidArgument(fmt::format(R"("{}" must be {})", key, expected));
    return value->get<T>();
}

bool is_number_list(const json& list) {
    return list.is_array() && std::all_of(list.begin(), list.end(), std::mem_fn(&json::is_number));
}

std::vector<double> numbers(const json& object, const char* key) {
    const json* list = member(object, key);
    if (!list) return {};
    if (!is_number_list(*list)) {
        throw InvalidArgument(fmt::format(R"("{}" must be a list of numbers)", key));
    }
    return list->get<std::vector<double>>();
}

template <std::size_t Dim>
Curve<Dim> to_curve(const json& list, const std::vector<double>& weights, Interval interval) {
    bezkit::detail::SmallVector<Point<Dim>> points;
    for (const json& point : list) {
        if (!is_number_list(point) || point.size() != Dim) {
            throw InvalidArgument(fmt::format("point {} must be a list of {} numbers",
                                              points.size(),
                                              points.empty() ? "2 or 3" : std::to_string(Dim)));
        }
        points.push_back({point.get<std::array<double, Dim>>()});
    }
    return Curve<Dim>(points, weights, interval);
}

Interval to_interval(const json& segment, std::size_t index) {
    if (!member(segment, "interval")) return {double(index), double(index + 1)};
    const std::vector<double> ends = numbers(segment, "interval");
    if (ends.size() != 2) throw InvalidArgument(R"("interval" must be two numbers)");
    return {ends[0], ends[1]};
}

AnyCurve to_segment(const json& segment, std::size_t index) {
    if (!segment.is_object()) throw InvalidArgument(R"(it must be an object with "points")");
    const Interval interval = to_interval(segment, index);
    const std::vector<double> weights = numbers(segment, "weights");
    const json* points = member(segment, "points");
    if (member(segment, "values")) {
        if (points || !weights.empty()) {
            throw InvalidArgument(R"("values" goes with neither "points" nor "weights")");
        }
        return explicit_curve(Bernstein(numbers(segment, "values")), interval);
    }
    if (!points || !points->is_array() || points->empty()) {
        throw InvalidArgument(R"(it needs a list of "points", or of "values")");
    }
    if (points->front().size() == 2) return to_curve<2>(*points, weights, interval);
    return to_curve<3>(*points, weights, interval);
}

/// Takes each segment and each path out of the parser's tree as soon as it is complete, so that the
/// tree stays small however long the file is.
class PathCollector {
public:
    std::vector<NamedPath> paths;
    /// One for each path that was left out.
    std::vector<std::string> faults;
    /// The top-level members that are plain values, which outlast a failure of the parser.
    json header = json::object();

    /// The parser's callback: whether to keep `parsed` in the tree.
    bool operator()(int depth, json::parse_event_t event, const json& parsed) {
        using Event = json::parse_event_t;
        if (depth > limits::nesting) {
            throw Unreadable(fmt::format("its brackets nest deeper than {}", limits::nesting));
        }
        if (event == Event::key) {
            if (depth == 1) top_key_ = parsed.get<std::string>();
            if (depth == 1) in_paths_ = top_key_ == "paths";
            if (depth == 3) in_segments_ = parsed == "segments";
        }
        if (depth == 1 && event == Event::value) header[top_key_] = parsed;
        const bool opens = event == Event::object_start || event == Event::array_start;
        if (depth == 2 && opens) in_segments_ = false;
        const bool complete = event != Event::key && !opens;
        if (!complete || !in_paths_) return depth < 2 || in_paths_;
        if (depth == 2) add_path(parsed);
        if (depth == 4 && in_segments_) add_segment(parsed);
        return depth != 2 && (depth != 4 || !in_segments_);
    }

private:
    void add_segment(const json& segment) {
        if (++segments_in_all_ > limits::segments) refuse_segments();
        if (segment_fault_) return;
        const std::size_t index = plane_.size() + space_.size();
        try {
            AnyCurve curve = to_segment(segment, index);
            if (curve.index() == 0 ? !space_.empty() : !plane_.empty()) {
                throw InvalidArgument("a path's points have all two coordinates or all three");
            }
            if (curve.index() == 0)
                plane_.push_back(std::get<0>(std::move(curve)));
            else
                space_.push_back(std::get<1>(std::move(curve)));
        } catch (const InvalidArgument& error) {
            segment_fault_ = fmt::format("segment {}: {}", index, error.what());
        }
    }

    NamedPath to_path(const json& path) {
        const json* segments = member(path, "segments");
        if (!segments || !segments->is_array() || (plane_.empty() && space_.empty())) {
            throw InvalidArgument(R"(it needs a list of "segments")");
        }
        const double deviation = optional_member(path, "deviation", 0.0, "a number");
        if (deviation < 0) throw InvalidArgument(R"("deviation" must not be negative)");
        return {
            .path = plane_.empty() ? AnyPath(Path3(std::move(space_))) : Path2(std::move(plane_)),
            .name = optional_member<std::string>(path, "name", "", "text"),
            .source = optional_member<std::string>(path, "source", "", "text"),
            .deviation = deviation,
            .closed = optional_member(path, "closed", false, "true or false"),
            .part = optional_member<std::string>(path, "part", "", "text")};
    }

    void add_path(const json& path) {
        const std::size_t index = paths.size() + faults.size();
        try {
            if (segment_fault_)
                faults.push_back(fmt::format("path {}, {}", index, *segment_fault_));
            else
                paths.push_back(to_path(path));
        } catch (const InvalidArgument& error) {
            faults.push_back(fmt::format("path {}: {}", index, error.what()));
        }
        plane_.clear();
        space_.clear();
        segment_fault_.reset();
    }

    std::string top_key_;
    bool in_paths_ = false;
    bool in_segments_ = false;
    std::vector<Curve2> plane_;
    std::vector<Curve3> space_;
    std::optional<std::string> segment_fault_;
    std::size_t segments_in_all_ = 0;
};

Unit check_header(const json& root, Unit default_unit) try {
    if (optional_member<std::string>(root, "format", "bezkit", "text") != "bezkit") {
        throw Unreadable(R"(it is JSON, but its "format" is not "bezkit")");
    }
    const double version = optional_member(root, "version", 1.0, "a number");
    if (version > curve_file_version) {
        throw Unreadable(
            fmt::format("it is a curve file of version {}, and this bezkit reads up to "
                        "version {}: a newer release is needed",
                        version, curve_file_version));
    }
    if (version < 1) throw Unreadable(R"("version" must be at least 1)");
    return member(root, "unit") ? parse_unit(optional_member<std::string>(root, "unit", "", "text"))
                                : default_unit;
} catch (const InvalidArgument& error) {
    throw Unreadable(error.what());
}

/// The library's message without its code, and without the text that it read last, however long.
std::string describe(const json::exception& error, std::size_t path) {
    std::string_view message = error.what();
    message.remove_prefix(message.find("] ") + 2);
    const std::string_view place = message.substr(0, message.find(": "));
    if (message.find("unexpected end of input") != std::string_view::npos ||
        message.find("missing closing quote") != std::string_view::npos) {
        return fmt::format("it is cut off at {}, after {}", place.substr(place.find("line")),
                           counted(path, "path"));
    }
    return fmt::format("it is not valid JSON: {}",
                       message.substr(0, std::min<std::size_t>(200, message.find("; last read"))));
}

}  // namespace

Match match_curve_file(std::string_view bytes) {
    const std::string_view start = start_of_content(bytes);
    if (!start.starts_with('{')) return Match::none;
    // The free text at the start of an IGES file may open with a brace too.
    return trimmed(start.substr(1)).starts_with('"') ? Match::certain : Match::possible;
}

bool is_curve_file(std::string_view bytes) {
    return has_more_segments(bytes, 0);
}

Document read_curve_file(Source source, const Reading& reading) {
    if (has_more_segments(source.bytes, limits::segments)) refuse_segments();
    Findings& findings = reading.findings;
    const std::string utf8 = as_utf8(std::move(source.bytes));
    std::string_view text = utf8;
    while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
    PathCollector collector;
    json root;
    std::optional<std::string> syntax_fault;
    try {
        root = json::parse(text, std::ref(collector), true, /*ignore_comments=*/true);
    } catch (const json::exception& error) {
        syntax_fault = describe(error, collector.paths.size() + collector.faults.size());
    }
    // A newer version explains any other fault, and may be named after the paths.
    const Unit unit = check_header(syntax_fault ? collector.header : root, reading.options.unit);
    const json* paths = member(root, "paths");
    if (syntax_fault) {
        findings.damage(*syntax_fault);
    } else if (!paths || !paths->is_array()) {
        throw Unreadable(R"(it is JSON, but has no list of "paths")");
    }
    for (const std::string& fault : collector.faults) findings.damage(fault);
    if (findings.has_damage() && collector.paths.empty())
        throw Unreadable("no path can be salvaged; " + findings.notes().front());
    const json* as_wires = member(root, "loops_as_wires");
    return {.paths = std::move(collector.paths),
            .unit = unit,
            .loops_as_wires = as_wires && *as_wires == true};
}

}  // namespace bezkit::formats::detail
