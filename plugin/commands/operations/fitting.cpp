#include <bezkit/conversion.hpp>
#include <bezkit/fit.hpp>
#include <bezkit/interpolate.hpp>
#include <bezkit/joints.hpp>
#include <bezkit/simplify.hpp>

#include <fmt/format.h>

#include "commands/operations.hpp"
#include "document/idle_options.hpp"
#include "document/reduction_size.hpp"
#include "document/result_limits.hpp"
#include "text/numbers.hpp"

namespace bezkit::commands::detail {
namespace {

using formats::detail::counted;

/// The ends of its segments, on both sides of a gap.
template <std::size_t Dim>
std::vector<Point<Dim>> vertices_of(const Path<Dim>& path) {
    std::vector<Point<Dim>> vertices{path.start()};
    for (const Curve<Dim>& segment : path.segments()) {
        if (segment.start() != vertices.back()) vertices.push_back(segment.start());
        vertices.push_back(segment.end());
    }
    return vertices;
}

double segment_count(const Request& request) {
    return request.total([](const auto& path) { return path.segments().size(); });
}

/// `make` gives a new path and its deviation, from an origin and the path that it holds.
template <class Make>
Result from_vertices(const Request& request, const std::string& source, const Make& make) {
    Result result;
    std::size_t curved = 0;
    request.for_each([&](std::size_t index) {
        const NamedPath& origin = request.document().paths[index];
        std::visit(
            [&](const auto& given) {
                curved += given.degree() > 1 ? 1 : 0;
                auto [path, deviation] = make(origin, given);
                const bool closed = path.is_closed();
                result.document.paths.push_back(
                    {std::move(path), origin.name, source, deviation, closed, origin.part});
            },
            origin.path);
    });
    if (curved > 0) {
        result.notes.push_back(fmt::format(
            "of {}, only the ends of the segments were used; simplify follows the whole curve",
            counted(curved, "curved path")));
    }
    return result;
}

/// A closed path's seam counts.
std::size_t count_corners(const Document& document) {
    const std::vector<Joint> all = joints(document, 1, {.gap = 0});
    return std::ranges::count_if(all, [](const Joint& joint) {
        return joint.kind == Joint::Kind::inside && joint.continuity.geometric != 1;
    });
}

void note_outcome(Result& result, const std::string& given, Unit unit) {
    const Summary summary = summarise(result.document);
    result.notes.push_back(fmt::format("{} to {}, largest deviation {:.3g} {}", given,
                                       counted(summary.segments, "segment"),
                                       summary.largest_deviation, symbol(unit)));
}

Result run_fit(const Request& request) {
    const bool by_count = request.has("segments");
    if (by_count) {
        bezkit::detail::segment_limit.check(
            request.total([&](const auto&) { return request.integer("segments"); }),
            "ask for fewer segments, or take fewer paths");
    }
    FitOptions options{request.integer("degree")};
    if (request.has("corner-angle")) options.corner_angle = request["corner-angle"].number();
    std::size_t points = 0;
    Result result = from_vertices(request, "fit", [&](const NamedPath& origin, const auto& path) {
        const auto vertices = vertices_of(path);
        points += vertices.size();
        options.closed = request.has("closed") || (origin.is_closed() && vertices.size() > 3);
        return by_count ? fit_segments(vertices, request.integer("segments"), options)
                        : fit(vertices, request["tolerance"].number(), options);
    });
    if (by_count && request.names("tolerance"))
        result.notes.push_back(bezkit::detail::no_effect("tolerance", "beside --segments"));
    note_outcome(result, counted(points, "point"), request.document().unit);
    if (const std::size_t corners = options.degree > 1 ? count_corners(result.document) : 0;
        corners > 0)
        result.notes.push_back(counted(corners, "corner") +
                               "; --corner-angle says which turns are corners");
    constexpr std::size_t enough_to_tell = 50;
    if (!by_count && points > enough_to_tell * request.selection().size() &&
        2 * summarise(result.document).segments > points) {
        result.notes.emplace_back(
            "the curve follows almost every point; a larger --tolerance would smooth them");
    }
    return result;
}

template <std::size_t Dim>
Fitted<Dim> interpolated(const Request& request, const Path<Dim>& path) {
    const auto tangent = [&](const std::string& name) -> std::optional<Point<Dim>> {
        if (!request.has(name)) return std::nullopt;
        const Point3 given = point_argument(request.arguments(), name);
        if (Dim == 2 && given[2] != 0)
            throw InvalidArgument(fmt::format("--{}: it leaves the plane of the points", name));
        return with_dimension<Dim>(given);
    };
    return {interpolate(vertices_of(path),
                        {request.has("closed"), tangent("start-tangent"), tangent("end-tangent")}),
            0};
}

Result run_interpolate(const Request& request) {
    return from_vertices(request, "interpolation", [&](const NamedPath&, const auto& path) {
        return interpolated(request, path);
    });
}

Result run_simplify(const Request& request) {
    const double tolerance = request["tolerance"].number();
    Result result{request.selected()};
    result.document.notes.clear();
    auto next = result.document.paths.begin();
    request.for_each([&](std::size_t /*index*/) {
        NamedPath& named = *next++;
        const double left = bezkit::detail::tolerance_left(named, tolerance);
        std::visit(
            [&](auto& path) {
                auto simpler = simplify(path, left, request["corner-angle"].number());
                path = std::move(simpler.path);
                named.deviation += simpler.deviation;
            },
            named.path);
    });
    note_outcome(result, counted(static_cast<std::size_t>(segment_count(request)), "segment"),
                 request.document().unit);
    const auto is_polyline = [](const NamedPath& named) { return named.source == "points"; };
    if (!request.names("corner-angle") && std::ranges::any_of(result.document.paths, is_polyline))
        result.notes.emplace_back(
            "each point of a table is a corner here; fit makes a smooth curve of them");
    return result;
}

Parameter tolerance_parameter(const std::string& help) {
    return {"tolerance", Type::number, "T", help, default_tolerance, false, true};
}

Parameter closed_parameter() {
    return {"closed", Type::flag, "", "Return to the first point"};
}

}  // namespace

std::vector<Command> fitting_commands() {
    return {
        {.name = "fit",
         .summary = "Fit a spline of few segments to each path's vertices",
         .description = "The vertices are the points of a table, or of any polyline. Cubics are C2 "
                        "but at corners, and pass through the corners and the ends. The deviation "
                        "is the largest distance of a point.",
         .parameters = {tolerance_parameter("How far a point may lie from the curve"),
                        {"segments", Type::integer, "K",
                         "Give the best fit with this many instead"},
                        {"degree", Type::integer, "N", "Of the segments", 3},
                        closed_parameter(),
                        {"corner-angle", Type::number, "RAD",
                         "A sharper turn is a corner; by default 0.6, adapted to its neighbours"}},
         .example = "bezkit fit data/naca2412.dat --tolerance 0.0001",
         .draw_example =
             "polyline p 0 0 0 1 1 0 2 1.5 0 3 1.5 0 4 1 0; bzfit result p -tolerance 0.1",
         .implementation = run_fit},
        {.name = "interpolate",
         .summary = "Give the C2 cubic spline through each path's vertices",
         .description = "Its parameter is the length along the polyline. An end without a tangent "
                        "has no curvature.",
         .parameters = {closed_parameter(),
                        {"start-tangent", Type::numbers, "X,Y[,Z]", "The direction at the start"},
                        {"end-tangent", Type::numbers, "X,Y[,Z]", "The direction at the end"}},
         .example = "bezkit interpolate data/naca2412.dat",
         .draw_example =
             "polyline p 0 0 0 1 1 0 3 0 0; bzinterpolate result p -start-tangent {0 1 0}",
         .implementation = run_interpolate},
        {.name = "simplify",
         .summary = "Merge segments across smooth joints, within a tolerance",
         .description = "Ends and corners stay, and no path gets more segments. Each path's "
                        "deviation is a proven bound.",
         .parameters = {tolerance_parameter("How far a curve may move"),
                        {"corner-angle", Type::number, "RAD", "A joint that turns more is kept",
                         0.001}},
         .example = "bezkit simplify data/plate.step --tolerance 0.01",
         .draw_example = "bzsimplify result c -tolerance 0.01",
         .implementation = run_simplify},
    };
}

}  // namespace bezkit::commands::detail
