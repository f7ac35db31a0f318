#include "formats/svg/shapes.hpp"

#include <bezkit/conic.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <utility>

#include "formats/svg/pen.hpp"

namespace bezkit::formats::detail::svg {
namespace {

bool has_area(const Point2& size) {
    if (size[0] < 0 || size[1] < 0) throw BadValue("has a negative size");
    return size[0] != 0 && size[1] != 0;
}

/// A missing radius is the other one.
Point2 both_radii(std::optional<double> x, std::optional<double> y) {
    return {x.value_or(y.value_or(0)), y.value_or(x.value_or(0))};
}

Outline line_outline(const Point2& start, const Point2& end) {
    Pen pen;
    pen.move_to(start);
    pen.line_to(end);
    return std::move(pen).finish();
}

Outline ellipse_outline(const Point2& centre, const Point2& radii) {
    if (!has_area(radii)) return {};
    static const Path2 unit_circle = circular_arc({0, 0}, 1, {0, 2 * std::numbers::pi});
    const Affine map = translation(centre) * scaling(radii);
    Subpath subpath{.closed = true, .ellipse = Ellipse{centre, {radii[0], 0}, {0, radii[1]}}};
    for (const Curve2& arc : unit_circle.segments()) {
        const auto point = [&](std::size_t i) { return image_of(arc.points()[i], map); };
        subpath.segments.push_back({2, {point(0), point(1), point(2)}, arc.weight(1)});
    }
    return {.subpaths = {std::move(subpath)}};
}

/// A negative one counts as missing. Each is limited to half its side after the other is filled in.
Point2 corner_radii(const Lengths& lengths, const Measures& measures, const Point2& size) {
    const auto radius = [&](std::string_view name) {
        const std::optional<double> value = lengths.resolved(name, measures);
        return value && *value >= 0 ? value : std::nullopt;
    };
    const Point2 radii = both_radii(radius("rx"), radius("ry"));
    if (radii[0] == 0 || radii[1] == 0) return {};
    return {std::min(radii[0], size[0] / 2), std::min(radii[1], size[1] / 2)};
}

Outline rect_outline(const Lengths& lengths, const Measures& measures) {
    const Point2 low = lengths.point("x", "y", measures);
    const Point2 size = lengths.point("width", "height", measures);
    if (!has_area(size)) return {};
    const Point2 radii = corner_radii(lengths, measures, size);
    // Where the straight sides start and end. Corners that meet do so to the bit.
    const Point2 from = low + radii;
    const Point2 to = low + (size - radii);
    const Point2 high = low + size;
    const double weight = std::sqrt(0.5);
    Pen pen;
    pen.move_to({from[0], low[1]});
    pen.line_to({to[0], low[1]});
    pen.quadratic_to({high[0], low[1]}, {high[0], from[1]}, weight);
    pen.line_to({high[0], to[1]});
    pen.quadratic_to(high, {to[0], high[1]}, weight);
    pen.line_to({from[0], high[1]});
    pen.quadratic_to({low[0], high[1]}, {low[0], to[1]}, weight);
    pen.line_to({low[0], from[1]});
    pen.quadratic_to(low, {from[0], low[1]}, weight);
    pen.close();
    return std::move(pen).finish();
}

}  // namespace

std::size_t most_segments(std::string_view tag) {
    if (tag == "line") return 1;
    return tag == "rect" ? 8 : 3;
}

Outline basic_shape(std::string_view tag, const Lengths& lengths, const Measures& measures) {
    if (tag == "rect") return rect_outline(lengths, measures);
    if (tag == "line")
        return line_outline(lengths.point("x1", "y1", measures),
                            lengths.point("x2", "y2", measures));
    const Point2 radii = tag == "circle" ? lengths.point("r", "r", measures)
                                         : both_radii(lengths.resolved("rx", measures),
                                                      lengths.resolved("ry", measures));
    return ellipse_outline(lengths.point("cx", "cy", measures), radii);
}

}  // namespace bezkit::formats::detail::svg
