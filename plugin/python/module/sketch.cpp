#include "python/module/sketch.hpp"

#include <bezkit/bounds.hpp>
#include <bezkit/reparameterise.hpp>
#include <bezkit/split.hpp>

#include <fmt/format.h>

#include "drawing/svg_path.hpp"
#include "plot/panel.hpp"
#include "plot/scene.hpp"
#include "text/escaping.hpp"

namespace bezkit::python {
namespace {

constexpr std::size_t most_svg_bytes = 2'000'000;

/// Calls `work` with each segment, in space.
template <class Work>
void for_each_segment(std::span<const NamedPath> paths, const Work& work) {
    for (const NamedPath& named : paths) {
        const auto walk = [&]<std::size_t Dim>(const Path<Dim>& path) {
            for (const Curve<Dim>& segment : path.segments())
                work(transform(segment, with_dimension<3, Dim>));
        };
        std::visit(walk, named.path);
    }
}

/// Whether the control points, and so the curve, are within `tolerance` of the chord.
template <std::size_t Dim>
bool is_near_chord(const Curve<Dim>& curve, double tolerance) {
    const Point<Dim> chord = (curve.end() - curve.start()) / tolerance;
    const double square = dot(chord, chord);
    return std::ranges::all_of(curve.points(), [&](const Point<Dim>& point) {
        const Point<Dim> offset = (point - curve.start()) / tolerance;
        const double along = square > 0 ? std::clamp(dot(offset, chord) / square, 0.0, 1.0) : 0;
        return norm(offset - along * chord) <= 1;
    });
}

/// Calls `reach` with the end of each chord. Each half gets even weights, so that it shrinks
/// however they were. The depth is limited for a tolerance below rounding.
template <std::size_t Dim, class Reach>
void follow_chords(const Curve<Dim>& curve, double tolerance, const Reach& reach, int depth = 0) {
    if (depth == 16 || is_near_chord(curve, tolerance)) return reach(curve.end());
    const Curve<Dim> even =
        with_interval(curve.is_rational() ? standardise(curve).curve : curve, {});
    const Halves<Curve<Dim>> halves = split(even, 0.5);
    follow_chords(halves.left, tolerance, reach, depth + 1);
    follow_chords(halves.right, tolerance, reach, depth + 1);
}

/// Straight onto flat curves, and else from above, the front and the right, as `plot` does.
formats::detail::View sketch_view(std::span<const NamedPath> paths) {
    std::vector<Point3> points;
    double size = 0;
    for_each_segment(paths, [&](const Curve3& segment) {
        points.insert(points.end(), segment.points().begin(), segment.points().end());
        size = std::max({size, extent(segment), distance(points.front(), segment.end())});
    });
    if (!std::isfinite(size)) throw Undefined("the curves are too large to be drawn");
    return formats::detail::view_of_plane(points, 1e-5 * size)
        .value_or(formats::detail::view_from(plot::detail::oblique_direction));
}

/// Empty if they are too many to read. A line is its own control polygon, so it gets none.
plot::detail::Group sketch_polygons(std::span<const NamedPath> paths) {
    plot::detail::Group group{&plot::detail::styles::polygons};
    for_each_segment(paths, [&](const Curve3& segment) {
        if (segment.degree() == 1 || group.marks.size() > group.style->most) return;
        group.lines.emplace_back(segment.points().begin(), segment.points().end());
        for (const Point3& point : segment.points()) group.marks.push_back({point});
    });
    return group.marks.size() > group.style->most ? plot::detail::Group{group.style} : group;
}

/// SVG's path data. It stops soon after `most_svg_bytes`.
std::string sketch_data(std::span<const NamedPath> paths, const plot::detail::Panel& panel) {
    // In pixels.
    constexpr double tolerance = 0.05;
    constexpr double least_step = 0.3;
    std::string data;
    Point2 pen{-1, -1};
    const auto draw = [&](const Curve2& piece) {
        data += formats::detail::svg_segments(Path2(piece), 2);
        pen = piece.end();
    };
    for_each_segment(paths, [&](const Curve3& segment) {
        if (data.size() > most_svg_bytes) return;
        const Curve2 seen = transform(segment, panel);
        if (distance(pen, seen.start()) > least_step) {
            pen = seen.start();
            // The round cap of a line without length shows what is too small to draw.
            data += formats::detail::svg_move(pen, 2) + "h0";
        }
        if (seen.degree() <= 3 && !seen.is_rational() && extent(seen) > 1) return draw(seen);
        follow_chords(seen, tolerance, [&](const Point2& point) {
            if (distance(pen, point) > least_step) draw(Curve2({pen, point}));
        });
    });
    return data;
}

std::optional<std::string> draw_sketch(std::span<const NamedPath> paths, std::string_view unit) {
    using plot::detail::Panel;
    // In pixels. The margins hold the labels of the axes, and the name.
    constexpr Point2 corner{52, 22};
    constexpr double width = 480;

    const formats::detail::View view = sketch_view(paths);
    const plot::detail::Group polygons = sketch_polygons(paths);
    std::optional<Box2> box = plot::detail::box_of({&polygons, 1}, view);
    for_each_segment(paths, [&](const Curve3& segment) {
        const Box2 own = bounds(transform(segment, view));
        box = unite(box.value_or(own), own);
    });
    if (!box || !std::isfinite(distance(box->min, box->max))) return {};
    const Point2 size = box->max - box->min;
    const double aspect = size[0] > 0 ? std::clamp(size[1] / size[0], 0.25, 0.75) : 0.5;
    const double height = std::round(aspect * (width - 2 * Panel::padding)) + 2 * Panel::padding;
    const Box2 frame{corner, corner + Point2{width, height}};
    const Panel panel(view, *box, frame);

    const std::string data = sketch_data(paths, panel);
    if (data.size() > most_svg_bytes) return {};
    const std::string name = paths.size() == 1 ? formats::detail::well_formed(paths[0].name) : "";
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" fill="{2}"
 font-family="Helvetica, Arial, sans-serif" font-size="12" stroke-linecap="round" stroke-linejoin="round">
<rect width="{0}" height="{1}" fill="#fff"/>
{3}{4}{5}{6}<path class="curves" fill="none" stroke="{2}" stroke-width="{7}" d="{8}"/>
{9}</svg>
)",
        frame.max[0] + 12, frame.max[1] + 22, plot::detail::styles::ink,
        plot::detail::svg_text(corner - Point2{0, 7}, formats::detail::whole_characters(name, 70)),
        panel.backdrop(), panel.lines(polygons), panel.marks(polygons, 1),
        paths.size() <= 20 ? 2 : 0.8, data, panel.scale_bar(unit));
}

}  // namespace

std::optional<std::string> svg_sketch(std::span<const NamedPath> paths, std::string_view unit) {
    if (paths.empty()) return {};
    try {
        return draw_sketch(paths, unit);
    } catch (const Error&) {
        // The coordinates have overflowed. Merely showing a value must not fail.
        return {};
    }
}

std::vector<Point3> polyline_sketch(std::span<const NamedPath> paths) {
    std::optional<Box3> box;
    for_each_segment(paths, [&](const Curve3& segment) {
        const Box3 own = bounds(segment);
        box = unite(box.value_or(own), own);
    });
    if (!box) return {};
    double tolerance = std::numeric_limits<double>::min();
    for (std::size_t k = 0; k < 3; ++k) {
        tolerance = std::max(
            {tolerance, 2e-5 * box->max[k] - 2e-5 * box->min[k], 1e-14 * std::abs(box->max[k])});
    }
    std::vector<Point3> line;
    for_each_segment(paths, [&](const Curve3& segment) {
        const bool gap = !line.empty() && norm((line.back() - segment.start()) / tolerance) > 1;
        if (gap) line.push_back({NAN, NAN, NAN});
        if (gap || line.empty()) line.push_back(segment.start());
        follow_chords(segment, tolerance, [&](const Point3& point) { line.push_back(point); });
    });
    return line;
}

}  // namespace bezkit::python
