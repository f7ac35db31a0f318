#include <bezkit/bounds.hpp>
#include <bezkit/length.hpp>
#include <bezkit/path_index.hpp>

#include <fmt/format.h>

#include "commands/notation.hpp"
#include "commands/operations.hpp"
#include "commands/operations/distance.hpp"
#include "commands/operations/intersecting.hpp"

namespace bezkit::commands::detail {
namespace {

Result run_length(const Request& request) {
    const double tolerance = request["tolerance"].number();
    std::size_t short_of_tolerance = 0;
    Length total{0, 0};
    Result result = measure_paths(request, [&](const auto& path) {
        const auto [length, error] = arc_length(path, tolerance);
        if (error > tolerance * length) ++short_of_tolerance;
        total = {total.length + length, total.error + error};
        return std::vector<Row>{{{"length", length}, {"error", error}}};
    });
    if (request.has("total")) result.rows = {{{"length", total.length}, {"error", total.error}}};
    if (short_of_tolerance > 0) {
        result.notes.push_back(
            fmt::format("Rounding keeps the error bound above the tolerance for {} of {} paths.",
                        short_of_tolerance, request.selection().size()));
    }
    return result;
}

/// About how many places all paths have together. A spacing out of range has an error of its own.
double count_places(const Request& request, std::string_view by) {
    const auto paths = static_cast<double>(request.selection().size());
    if (by == "count") return paths * (request.integer(by) + 1.0);
    if (by == "lengths") return paths * static_cast<double>(request[by].list().size());
    const double spacing = request[by].number();
    if (spacing <= 0) return 0;
    return request.total(
        [&](const auto& path) { return 1 + std::floor(arc_length(path, 1e-3).length / spacing); });
}

Result run_divide(const Request& request) {
    const std::string_view by = request.one_of({"count", "spacing", "lengths"});
    check_report_size(count_places(request, by), 1, "ask for fewer places, or take fewer paths");
    const double tolerance = request["tolerance"].number();
    const auto parameters = [&](const auto& path) {
        if (by == "count") return divide(path, request.integer("count"), tolerance);
        if (by == "spacing") return divide_by_spacing(path, request[by].number(), tolerance);
        return parameters_at_lengths(path, request[by].numbers(), tolerance);
    };
    return measure_paths(request, [&](const auto& path) {
        std::vector<Row> rows;
        for (const double t : parameters(path)) rows.push_back({{"t", t}, {"point", path(t)}});
        return rows;
    });
}

/// A plane path lies at z = 0.
template <std::size_t Dim>
std::vector<Row> nearest_rows(const Path<Dim>& path, const Point3& target) {
    const auto [t, point, distance] = nearest(path, with_dimension<Dim>(target));
    return {
        {{"t", t}, {"point", point}, {"distance", std::hypot(distance, Dim == 2 ? target[2] : 0)}}};
}

Result run_nearest(const Request& request) {
    const Point3 target = point_argument(request.arguments(), "point");
    const auto rows_for = [&](const auto& path) { return nearest_rows(path, target); };
    if (!request.has("closest") || request.selection().empty())
        return measure_paths(request, rows_for);
    const std::vector<NamedPath>& all = request.document().paths;
    std::vector<Path3> paths;
    request.for_each([&](std::size_t index) { paths.push_back(in_space(all[index].path)); });
    const std::size_t best =
        request.selection()[PathIndex<3>(std::move(paths)).nearest(target).path];
    Result result;
    add_rows(result, best, std::visit(rows_for, all[best].path));
    return result;
}

template <std::size_t Dim>
Row row_of(const Box<Dim>& box) {
    return {{"min", box.min}, {"max", box.max}};
}

Result run_bounds(const Request& request) {
    if (!request.has("total") || request.selection().empty()) {
        return measure_paths(
            request, [](const auto& path) { return std::vector<Row>{row_of(bounds(path))}; });
    }
    Box3 total{{HUGE_VAL, HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, -HUGE_VAL, -HUGE_VAL}};
    bool is_plane = true;
    request.for_each([&](std::size_t index) {
        const AnyPath& path = request.document().paths[index].path;
        total = unite(total, bounds(in_space(path)));
        is_plane = is_plane && std::holds_alternative<Path2>(path);
    });
    const Box2 flat{with_dimension<2>(total.min), with_dimension<2>(total.max)};
    return {.rows = {is_plane ? row_of(flat) : row_of(total)}};
}

}  // namespace

std::vector<Command> measuring_commands() {
    const Parameter tolerance{"tolerance", Type::number, "T",
                              "The error allowed, relative to the length",
                              default_length_tolerance};
    const Parameter total{"total", Type::flag, "", "One row for all paths together"};
    return {
        {.name = "length",
         .summary = "Give the arc length",
         .description =
             "The error is a bound, not an estimate. Gaps between segments have no length.",
         .gives = Gives::rows,
         .parameters = {tolerance, total},
         .example = "bezkit length --curve \"0,0 10,10 0,10 10,0\"",
         .draw_example = "bzlength c",
         .implementation = run_length,
         .draw = {.unwrap = true}},
        {.name = "divide",
         .summary = "Give places at equal arc length",
         .description =
             "From the start of each path. By spacing, the end comes only if the spacing fits.",
         .gives = Gives::rows,
         .parameters = {{"count", Type::integer, "N", "N equal parts, which is N + 1 places"},
                        as_length({"spacing", Type::number, "S",
                                   "Instead, a place after every S of length"}),
                        as_length({"lengths", Type::numbers, "S,...",
                                   "Instead, the places at these lengths"}),
                        tolerance},
         .positional = {"count"},
         .example = "bezkit divide --curve \"0,0 1,2 3,2 4,0\" --count 4",
         .draw_example = "bzdivide c 4",
         .implementation = run_divide},
        {.name = "nearest",
         .summary = "Give each path's nearest point",
         .description = "The global minimum, ends included; of equally near places, the first. A "
                        "missing z is 0, for the point and for plane paths.",
         .gives = Gives::rows,
         .parameters =
             {as_length({"point", Type::numbers, "X,Y[,Z]", "The point to measure from", {}, true}),
              {"closest", Type::flag, "", "Only the row of the closest path"}},
         .positional = {"point"},
         .example = "bezkit nearest --curve \"0,0 1,2 3,2 4,0\" --point 2,-10",
         .draw_example = "bznearest c 2 5 0",
         .implementation = run_nearest,
         .draw = {.unwrap = true}},
        {.name = "bounds",
         .summary = "Give the tight bounding box",
         .description =
             "The box of the curve itself: never too small, and too large only by rounding.",
         .gives = Gives::rows,
         .parameters = {total},
         .example = "bezkit bounds data/bracket.step --total",
         .draw_example = "bzbounds c",
         .implementation = run_bounds,
         .draw = {.unwrap = true}},
        intersect_command(),
        distance_command()};
}

}  // namespace bezkit::commands::detail
