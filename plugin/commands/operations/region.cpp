#include <bezkit/conversion.hpp>
#include <bezkit/length.hpp>
#include <bezkit/offset.hpp>
#include <bezkit/region.hpp>

#include <fmt/format.h>

#include <array>

#include "commands/flat_input.hpp"
#include "commands/notation.hpp"
#include "commands/operations.hpp"
#include "commands/request.hpp"
#include "text/numbers.hpp"

namespace bezkit::commands::detail {
namespace {

using formats::detail::Contour;
using formats::detail::counted;
using formats::detail::Sheet;

Corners corners_named(const std::string& name) {
    if (name == "miter") return Corners::mitre;
    constexpr std::array styles{Corners::round, Corners::mitre, Corners::bevel};
    return styles.at(choice("corners", name, {"round", "mitre", "bevel"}));
}

std::string count_of_contours(std::size_t closed, std::size_t all) {
    if (closed == 0 || closed == all) return counted(all, closed == 0 ? "open path" : "loop");
    return fmt::format("{} and {}", counted(closed, "loop"), counted(all - closed, "open path"));
}

Result run_offset(const Request& request) {
    const Corners corners = corners_named(request["corners"].text());
    const double by = request["distance"].number();
    const double tolerance = request["tolerance"].number();
    const Unit unit = request.document().unit;
    Result result;
    FlatInput input(request, result);
    const Sheet sheet = input.common_sheet();
    input.unite_parts(sheet);
    input.warn_of_small_gaps(result);
    // An input that has used up the tolerance is offset as closely as an exact one.
    const double given = input.largest_deviation() + sheet.thickness;
    const double left = given < 0.9 * tolerance ? tolerance - given : tolerance;
    for (const auto& [path, deviation, origin] : offset(input.laid_on(sheet), by, left, corners)) {
        const NamedPath& named = request.document().paths[input.contours[origin].origin];
        result.document.paths.push_back({input.path_value(sheet, path), "offset of " + named.name,
                                         "parallel", deviation + given, path.is_closed(),
                                         named.part});
    }
    result.document.loops_as_wires = true;

    const std::vector<NamedPath>& made = result.document.paths;
    const std::string before = count_of_contours(
        std::ranges::count(input.contours, true, &Contour::closed), input.contours.size());
    if (made.empty()) {
        result.notes.push_back(
            fmt::format("the offset is empty: nothing is left of {} at a distance of {} {}", before,
                        by, symbol(unit)));
        return result;
    }
    const double largest = summarise(result.document).largest_deviation;
    result.notes.push_back(fmt::format(
        "{} to {}, largest deviation {:.3g} {}", before,
        count_of_contours(std::ranges::count(made, true, &NamedPath::closed), made.size()), largest,
        symbol(unit)));
    if (left == tolerance && given > 0)
        result.notes.push_back(fmt::format("that includes the input's own deviation of {:.3g} {}",
                                           given, symbol(unit)));
    return result;
}

/// Without a sheet, everything is undefined.
Row area_row(const FlatInput& input, std::span<const Contour> loops,
             const std::optional<Sheet>& sheet) {
    if (!sheet) return {{"area", {}}, {"error", {}}, {"centroid", {}}, {"moments", {}}};
    std::vector<Path2> paths;
    paths.reserve(loops.size());
    double strip = 0;
    for (const Contour& loop : loops) {
        paths.push_back(sheet->laid(loop.path));
        if (loop.deviation > 0) strip += loop.deviation * arc_length(loop.path, 1e-3).length;
    }
    const auto [size, error, centroid, moments] = area(paths);
    return {{"area", size},
            {"error", error + strip},
            {"centroid", centroid ? input.point_value(*sheet, *centroid) : Value()},
            {"moments", Point3{moments}}};
}

Result run_area(const Request& request) {
    Result result;
    FlatInput input(request, result);
    if (request.has("total")) {
        input.keep_only_loops(result);
        const Sheet sheet = input.common_sheet();
        input.unite_parts(sheet);
        result.rows = {area_row(input, input.contours, sheet)};
        return result;
    }
    input.expect_loops("without an area", result);
    std::size_t bent = 0;
    std::size_t measured = 0;
    for (const Contour& contour : input.contours) {
        const std::optional<Sheet> sheet = contour.closed ? input.sheet_of(contour) : std::nullopt;
        bent += contour.closed && !sheet ? 1 : 0;
        measured += sheet ? 1 : 0;
        add_rows(result, contour.origin, {area_row(input, {&contour, 1}, sheet)});
    }
    if (measured == 0) throw input.not_flat();
    if (input.is_of_a_whole_model())
        result.notes.emplace_back(
            "these are the loops of a model's edges; faces gives its faces' areas, and --face "
            "takes one");
    if (bent > 0) result.notes.push_back(counted(bent, "loop") + " without an area: not flat");
    return result;
}

Result run_inside(const Request& request) {
    const Point3 point = point_argument(request.arguments(), "point");
    Result result;
    FlatInput input(request, result);
    input.keep_only_loops(result);
    const Sheet sheet = input.common_sheet();
    input.unite_parts(sheet);
    const Location found = inside(input.laid_on(sheet), sheet.view(point));
    result.rows = {{{"inside", found.inside},
                    {"winding", found.winding},
                    {"distance", found.distance},
                    {"error", found.error + input.largest_deviation()}}};
    if (const double off = distance(point, sheet.lifted(sheet.view(point)));
        off > input.flatness()) {
        result.notes.push_back(
            fmt::format("the point is {:.6g} {} from the curves' plane, and was projected onto it",
                        off, symbol(request.document().unit)));
    }
    return result;
}

}  // namespace

std::vector<Command> region_commands() {
    return {
        {.name = "offset",
         .summary = "Grow or shrink a flat region, or move open paths to their right",
         .description =
             "Closed loops are one region, with holes by nesting. What comes too near is trimmed "
             "away, so parts may split, merge or vanish. Lines and circles stay exact, other "
             "curves become cubics, and each path's deviation is a bound.",
         .parameters = {as_length({"distance",
                                   Type::number,
                                   "D",
                                   "Negative shrinks, or moves to the left",
                                   {},
                                   true}),
                        {"corners", Type::text, "STYLE", "round, mitre (cut off at 10 D) or bevel",
                         "round"},
                        {"tolerance", Type::number, "T", "How far the distance may be missed",
                         default_tolerance, false, true},
                        chaining_gap_parameter()},
         .positional = {"distance"},
         .example = "bezkit offset data/logo.svg --distance 1.5",
         .draw_example = "circle o 0 0 0 5; bzoffset result o -2",
         .implementation = run_offset},
        {.name = "area",
         .summary = "Give the area, centroid and second moments of each flat loop",
         .description =
             "Paths whose ends meet are one loop, which has the number of the first. The moments "
             "are Ixx, Iyy and Ixy about the centroid, and the error is a bound for the area.",
         .gives = Gives::rows,
         .parameters = {{"total", Type::flag, "", "One row for the region, less its holes"},
                        chaining_gap_parameter()},
         .example = "bezkit area data/logo.svg --total",
         .draw_example = "circle o 0 0 0 5; bzarea o",
         .implementation = run_area},
        {.name = "inside",
         .summary = "Tell whether a point is in a flat region, and how far from its boundary",
         .description =
             "Closed loops are one region, with holes by nesting, and the boundary belongs to it. "
             "The distance is negative inside. The winding number counts the loops as they run.",
         .gives = Gives::rows,
         .parameters = {as_length({"point", Type::numbers, "X,Y[,Z]", "The point", {}, true}),
                        chaining_gap_parameter()},
         .positional = {"point"},
         .example = "bezkit inside data/logo.svg --point 20,-10",
         .draw_example = "circle o 0 0 0 5; bzinside o 1 2 0",
         .implementation = run_inside,
         .draw = {.unwrap = true}},
    };
}

}  // namespace bezkit::commands::detail
