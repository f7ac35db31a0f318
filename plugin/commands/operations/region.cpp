#include <bezkit/conversion.hpp>
#include <bezkit/joints.hpp>
#include <bezkit/length.hpp>
#include <bezkit/offset.hpp>
#include <bezkit/region.hpp>

#include <fmt/format.h>

#include "commands/operations.hpp"
#include "commands/request.hpp"
#include "document/faces.hpp"
#include "document/path_errors.hpp"
#include "drawing/contours.hpp"
#include "text/numbers.hpp"

namespace bezkit::commands::detail {
namespace {

using formats::detail::Contour;
using formats::detail::counted;
using formats::detail::Sheet;

/// The selected paths as contours, whose origins count in the whole input.
class FlatInput {
public:
    FlatInput(const Request& request, Result& result) : document_(request.document()) {
        const Document selected = request.selected();
        flatness_ = default_joint_tolerances(selected).gap;
        const double gap = request.has("gap") ? request["gap"].number() : flatness_;
        if (gap < 0) throw InvalidArgument("--gap: must not be negative");
        auto [found, notes] = formats::detail::contours_of(selected, gap);
        contours = std::move(found);
        result.notes = std::move(notes);
        if (contours.empty()) throw InvalidArgument("the input has only points");
        for (Contour& contour : contours) contour.origin = request.selection()[contour.origin];
        in_the_plane_ = std::ranges::all_of(selected.paths, [](const NamedPath& named) {
            return std::holds_alternative<Path2>(named.path);
        });
    }

    std::optional<Sheet> sheet_of(const Contour& contour) const {
        return formats::detail::sheet_of({&contour, 1}, flatness_);
    }

    Sheet common_sheet() const {
        if (const std::optional<Sheet> sheet = formats::detail::sheet_of(contours, flatness_))
            return *sheet;
        throw not_flat();
    }

    InvalidArgument not_flat() const {
        const auto is_bent = [&](const Contour& contour) { return !sheet_of(contour); };
        const auto bent = std::ranges::find_if(contours, is_bent);
        const bool has_faces = bezkit::detail::came_from_faces(document_);
        return InvalidArgument(fmt::format(
            "the curves are not flat: {} within {:.3g} {} of one plane; {}",
            bent == contours.end() || has_faces ? "they are not all" : describe(*bent) + " is not",
            flatness_, symbol(document_.unit),
            has_faces ? "--face largest takes a flat face, and --section a cut"
                      : "--path takes some of them"));
    }

    std::vector<Path2> laid_on(const Sheet& sheet) const {
        std::vector<Path2> paths;
        paths.reserve(contours.size());
        for (const Contour& contour : contours) paths.push_back(sheet.laid(contour.path));
        return paths;
    }

    /// Throws InvalidArgument if none is closed, and otherwise notes those that are not.
    void expect_loops(std::string_view outcome, Result& result) const {
        const auto open = std::ranges::find(contours, false, &Contour::closed);
        if (open == contours.end()) return;
        const std::string first =
            fmt::format("the chain of {} ends {:.3g} {} from its start", describe(*open),
                        distance(open->path.start(), open->path.end()), symbol(document_.unit));
        const std::size_t count = std::ranges::count(contours, false, &Contour::closed);
        if (count == contours.size())
            throw InvalidArgument(
                fmt::format("there is no closed loop: {}; --gap closes wider gaps", first));
        result.notes.push_back(
            fmt::format("{} {}: {}", counted(count, "open chain"), outcome, first));
    }

    void keep_only_loops(Result& result) {
        expect_loops("left out", result);
        std::erase_if(contours, [](const Contour& contour) { return !contour.closed; });
    }

    /// In the dimension of the input.
    Value point_value(const Sheet& sheet, const Point2& point) const {
        return in_the_plane_ ? Value(point) : Value(sheet.lifted(point));
    }

    AnyPath path_value(const Sheet& sheet, const Path2& path) const {
        if (in_the_plane_) return path;
        return transform(path, [&](const Point2& point) { return sheet.lifted(point); });
    }

    double flatness() const { return flatness_; }

    double largest_deviation() const {
        return std::ranges::max_element(contours, {}, &Contour::deviation)->deviation;
    }

    std::vector<Contour> contours;

private:
    std::string describe(const Contour& contour) const {
        return bezkit::detail::describe_path(document_, contour.origin);
    }

    const Document& document_;
    double flatness_;
    bool in_the_plane_;
};

Corners corners_named(const std::string& name) {
    if (name == "round") return Corners::round;
    if (name == "mitre" || name == "miter") return Corners::mitre;
    if (name == "bevel") return Corners::bevel;
    throw InvalidArgument(fmt::format("--corners: '{}' is not round, mitre or bevel", name));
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
    const FlatInput input(request, result);
    const Sheet sheet = input.common_sheet();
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
    if (largest > tolerance)
        result.notes.push_back(
            fmt::format("that passes the tolerance, as the input itself deviates by {:.3g} {}",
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
        result.rows = {area_row(input, input.contours, input.common_sheet())};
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
    if (bent > 0) result.notes.push_back(counted(bent, "loop") + " without an area: not flat");
    return result;
}

Result run_inside(const Request& request) {
    const Point3 point = point_argument(request.arguments(), "point");
    Result result;
    FlatInput input(request, result);
    input.keep_only_loops(result);
    const Sheet sheet = input.common_sheet();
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

Parameter loop_gap_parameter() {
    return {"gap", Type::number, "G",
            "Ends this close meet; by default 0.001 mm, and less for tiny curves"};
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
         .parameters =
             {{"distance", Type::number, "D", "Negative shrinks, or moves to the left", {}, true},
              {"corners", Type::text, "STYLE", "round, mitre or bevel", "round"},
              {"tolerance", Type::number, "T", "How far the distance may be missed",
               default_tolerance, false, true},
              loop_gap_parameter()},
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
                        loop_gap_parameter()},
         .example = "bezkit area data/logo.svg --total",
         .draw_example = "circle o 0 0 0 5; bzarea o",
         .implementation = run_area},
        {.name = "inside",
         .summary = "Tell whether a point is in a flat region, and how far from its boundary",
         .description =
             "Closed loops are one region, with holes by nesting, and the boundary belongs to it. "
             "The distance is negative inside. The winding number counts the loops as they run.",
         .gives = Gives::rows,
         .parameters = {{"point", Type::numbers, "X,Y[,Z]", "The point", {}, true},
                        loop_gap_parameter()},
         .positional = {"point"},
         .example = "bezkit inside data/logo.svg --point 20,-10",
         .draw_example = "circle o 0 0 0 5; bzinside o 1 2 0",
         .implementation = run_inside,
         .draw = {.unwrap = true}},
    };
}

}  // namespace bezkit::commands::detail
