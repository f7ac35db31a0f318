#include <bezkit/curvature.hpp>
#include <bezkit/evaluate.hpp>
#include <bezkit/features.hpp>
#include <bezkit/roots.hpp>

#include <algorithm>

#include "commands/notation.hpp"
#include "commands/operations.hpp"
#include "document/idle_options.hpp"
#include "document/result_limits.hpp"

namespace bezkit::commands::detail {
namespace {

constexpr std::string_view fewer_values = "ask for fewer values, or take fewer paths";

/// The control points and weights of all segments, one after the other.
template <std::size_t Dim>
void add_poles(Row& row, const Path<Dim>& path) {
    Value::List points;
    Value::List weights;
    Value::List degrees;
    for (const Curve<Dim>& segment : path.segments()) {
        degrees.emplace_back(segment.degree());
        for (int i = 0; i <= segment.degree(); ++i) {
            points.emplace_back(segment.points()[i]);
            weights.emplace_back(segment.weight(i));
        }
    }
    row.insert(row.end(), {{"degrees", degrees}, {"points", points}, {"weights", weights}});
}

template <std::size_t Dim>
std::size_t count_poles(const Path<Dim>& path) {
    std::size_t count = 0;
    for (const Curve<Dim>& segment : path.segments()) count += segment.points().size();
    return count;
}

/// For a report with a row for each path and each parameter in "at".
void check_rows_at(const Request& request, double points_in_a_row) {
    check_report_size(static_cast<double>(request.selection().size() * request["at"].list().size()),
                      points_in_a_row, fewer_values);
}

Result run_info(const Request& request) {
    if (request.has("poles")) {
        bezkit::detail::point_limit.check(
            request.total([](const auto& path) { return count_poles(path); }),
            "leave out --poles, or take fewer paths");
    }
    Result result;
    request.for_each([&](std::size_t index) {
        const NamedPath& named = request.document().paths[index];
        const auto describe = [&](const auto& path) {
            Row row{{"name", named.name},
                    {"source", named.source},
                    {"segments", path.segments().size()},
                    {"degree", path.degree()},
                    {"rational", path.is_rational()},
                    {"closed", named.is_closed()},
                    {"interval", std::vector{path.interval().start, path.interval().end}},
                    {"deviation", named.deviation}};
            if (request.has("poles")) add_poles(row, path);
            return row;
        };
        add_rows(result, index, {std::visit(describe, named.path)});
    });
    return result;
}

/// The parameters at which the path has one of these x.
template <std::size_t Dim>
std::vector<double> parameters_at_x(const Path<Dim>& path, const std::vector<double>& values) {
    std::vector<double> parameters;
    for (const double x : values) {
        for (const Interval& place : roots(path, 0, x)) {
            parameters.push_back(place.start);
            if (place.length() > 0) parameters.push_back(place.end);
        }
    }
    return parameters;
}

/// How often the chords of the path's segments pass one of the sorted values. The curve does so at
/// least as often.
template <std::size_t Dim>
std::ptrdiff_t fewest_places_at_x(const Path<Dim>& path, const std::vector<double>& sorted) {
    std::ptrdiff_t count = 0;
    for (const Curve<Dim>& segment : path.segments()) {
        const double low = std::min(segment.start()[0], segment.end()[0]);
        const double high = std::max(segment.start()[0], segment.end()[0]);
        if (low < high)
            count += std::ranges::lower_bound(sorted, high) - std::ranges::upper_bound(sorted, low);
    }
    return count;
}

Result run_eval(const Request& request) {
    const bool by_x = request.one_of({"at", "x"}) == "x";
    const int order = request.integer("order");
    // An order out of range has an error of its own.
    const double points_in_a_row = order <= max_degree ? order + 1 : 1;
    const std::vector<double> values = by_x ? request["x"].numbers() : std::vector<double>();
    if (by_x) {
        std::vector<double> sorted = values;
        std::ranges::sort(sorted);
        check_report_size(
            request.total([&](const auto& path) { return fewest_places_at_x(path, sorted); }),
            points_in_a_row, fewer_values);
    } else {
        check_rows_at(request, points_in_a_row);
    }
    double count = 0;
    Result result = measure_paths(request, [&](const auto& path) {
        const std::vector<double> parameters =
            by_x ? parameters_at_x(path, values) : parameters_in(request, "at", path.interval());
        count += static_cast<double>(parameters.size());
        check_report_size(count, points_in_a_row, fewer_values);
        std::vector<Row> rows;
        rows.reserve(parameters.size());
        for (const double t : parameters)
            rows.push_back({{"t", t}, {"derivatives", derivatives(path, t, order)}});
        return rows;
    });
    if (by_x && request.has("relative"))
        result.notes.push_back(bezkit::detail::no_effect("relative", "on --x; it is for --at"));
    return result;
}

Result run_curvature(const Request& request) {
    check_rows_at(request, 3);
    return measure_paths(request, [&]<std::size_t Dim>(const Path<Dim>& path) {
        std::vector<Row> rows;
        for (const double t : parameters_in(request, "at", path.interval())) {
            const Frame<Dim> found = frame(path, t);
            rows.push_back({{"t", t},
                            {"curvature", found.curvature},
                            {Dim == 2 ? "signed" : "torsion",
                             Dim == 2 ? found.signed_curvature : found.torsion},
                            {"tangent", found.tangent},
                            {"normal", found.normal},
                            {"centre", found.centre}});
        }
        return rows;
    });
}

Result run_roots(const Request& request) {
    const std::string name = request.has("axis") ? request["axis"].text() : "z";
    const std::size_t axis = std::string_view("xyzXYZ").find(name);
    if (name.size() != 1 || axis == std::string_view::npos) {
        throw InvalidArgument("--axis: '" + name + "' is not x, y or z");
    }
    return measure_paths(request, [&]<std::size_t Dim>(const Path<Dim>& path) {
        std::vector<Row> rows;
        for (const Interval& place :
             roots(path, request.has("axis") ? axis % 3 : Dim - 1, request["value"].number())) {
            rows.push_back({{"t", place.start}, {"point", path(place.start)}});
            if (place.length() > 0) rows.back().emplace_back("t_end", place.end);
        }
        return rows;
    });
}

Result run_features(const Request& request) {
    return measure_paths(request, [](const auto& path) {
        std::vector<Row> rows;
        for (const auto& [t, point, kind] : features(path)) {
            rows.push_back({{"t", t}, {"point", point}, {"kind", std::string(name(kind))}});
        }
        return rows;
    });
}

}  // namespace

std::vector<Command> inspection_commands() {
    return {
        {.name = "info",
         .summary = "List the paths",
         .description = "A row for each path, with the highest degree of its segments. The column "
                        "path has the number that --path takes. A number in a name, as in \"edge "
                        "975\", is the model's own.",
         .gives = Gives::rows,
         .parameters = {{"poles", Type::flag, "", "Add each segment's degree, points and weights"}},
         .example = "bezkit info data/bracket.step",
         .draw_example = "bzinfo c -poles",
         .implementation = run_info,
         .draw = {.unwrap = true}},
        {.name = "eval",
         .summary = "Give points and derivatives",
         .description = "Derivatives are by the path's parameter; at a joint, the later segment's.",
         .gives = Gives::rows,
         .parameters = {{"at", Type::numbers, "T,...", "The parameters"},
                        as_length({"x", Type::numbers, "X,...",
                                   "Instead, every place that has one of these x"}),
                        {"order", Type::integer, "M", "The highest derivative", 0},
                        relative_parameter()},
         .positional = {"at"},
         .example = "bezkit eval --curve \"0,0 1,2 3,2 4,0\" --at 0.25,0.5 --order 1",
         .draw_example = "bzeval c 0.5",
         .implementation = run_eval,
         .draw = {.unwrap = true, .only_key = "derivatives"}},
        {.name = "curvature",
         .summary = "Give the curvature, the Frenet frame and the osculating circle",
         .description = "Signed in the plane, with the torsion in space. Where control points "
                        "coincide each value is its limit, and undefined if that is unbounded.",
         .gives = Gives::rows,
         .parameters = {{"at", Type::numbers, "T,...", "The parameters", {}, true},
                        relative_parameter()},
         .positional = {"at"},
         .example = "bezkit curvature --curve \"0,0 1,2 3,2 4,0\" --at 0.5",
         .draw_example = "bzcurvature c 0.5",
         .implementation = run_curvature,
         .draw = {.unwrap = true}},
        {.name = "roots",
         .summary = "Find where a coordinate has a value",
         .description = "A multiple root comes once. A stretch that keeps the value comes as one "
                        "row, from t to t_end.",
         .gives = Gives::rows,
         .parameters = {{"axis", Type::text, "x|y|z", "The coordinate; by default the last"},
                        as_length({"value", Type::number, "V", "Its value", 0})},
         .positional = {"axis", "value"},
         .example = "bezkit roots --curve \"0,0 1,2 3,2 4,0\" --value 1",
         .draw_example = "bzroots c y 1",
         .implementation = run_roots},
        {.name = "features",
         .summary = "Find cusps, stationary points, inflections and curvature extrema",
         .description = "Where the speed vanishes, there is a cusp only if the tangent reverses.",
         .gives = Gives::rows,
         .example = "bezkit features --curve \"0,0 10,10 0,10 10,0\"",
         .draw_example = "bzfeatures c",
         .implementation = run_features},
    };
}

}  // namespace bezkit::commands::detail
