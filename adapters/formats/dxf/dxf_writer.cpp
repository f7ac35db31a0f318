#include <bezkit/detail/circular_arc.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numbers>

#include "document/arc_paths.hpp"
#include "drawing/bends.hpp"
#include "formats/dxf/axes.hpp"
#include "formats/dxf/dxf.hpp"
#include "formats/dxf/dxf_file.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail {
namespace {

using bezkit::detail::as_circular_arc;
using bezkit::detail::CircularArc;

/// The most that CAD programs hold.
constexpr int highest_degree = 25;

/// Segments of one degree as a B-spline with a knot of full multiplicity at each joint.
class Spline {
public:
    explicit Spline(const Curve3& first)
        : degree_(first.points().size() - 1), points_{first.start()}, weights_{1} {
        add(first);
    }

    /// Weights are scaled to agree at the joints, and must not drift towards 0 or infinity.
    bool can_take(const Curve3& segment) const {
        // LibreCAD ignores the knots of a quadratic spline, and is right only about a single span.
        // It ignores weights too, so nothing would be gained for conics.
        if (degree_ == 2 && !(rational_ && segment.is_rational())) return false;
        return segment.points().size() == degree_ + 1 && std::abs(std::log10(weights_.back())) < 3;
    }

    void add(const Curve3& segment) {
        const double scale = weights_.back() / segment.weight(0);
        rational_ = rational_ || segment.is_rational();
        for (std::size_t i = 1; i <= degree_; ++i) {
            points_.push_back(segment.points()[i]);
            weights_.push_back(scale * segment.weight(i));
        }
    }

    void write(DxfFile& file, std::size_t part, bool flat) const {
        constexpr std::size_t rational_flag = 4;
        constexpr std::size_t planar_flag = 8;
        file.entity("SPLINE", "AcDbSpline", part);
        if (flat) file.point(210, {0, 0, 1});
        file.group(70, (rational_ ? rational_flag : 0) | (flat ? planar_flag : 0));
        file.group(71, degree_);
        file.group(72, points_.size() + degree_ + 1);
        file.group(73, points_.size());
        file.group(74, "0");
        file.real(42, 1e-10);
        file.real(43, 1e-10);
        const std::size_t spans = points_.size() / degree_;
        for (std::size_t knot = 0; knot <= spans; ++knot) {
            const std::size_t multiplicity = degree_ + (knot == 0 || knot == spans ? 1 : 0);
            for (std::size_t i = 0; i < multiplicity; ++i) file.group(40, knot);
        }
        for (std::size_t i = 0; i < points_.size(); ++i) {
            file.point(10, points_[i]);
            if (rational_) file.real(41, weights_[i]);
        }
    }

private:
    std::size_t degree_;
    std::vector<Point3> points_;
    std::vector<double> weights_;
    bool rational_ = false;
};

/// An arc is given in axes that DXF derives from its normal. Programs that ignore the normal take
/// it to point up, so it never points down.
void write_arc(DxfFile& file, const Path3& path, const CircularArc& arc, std::size_t part) {
    const bool flipped = arc.normal[2] < 0;
    const Point3 z = flipped ? -arc.normal : arc.normal;
    const dxf::Affine axes = dxf::object_axes(z);
    const auto degrees = [&](const Point3& point) {
        const Point3 radial = point - arc.centre;
        const double angle = std::atan2(dot(radial, axes.y), dot(radial, axes.x));
        return angle * 180 / std::numbers::pi + (angle < 0 ? 360 : 0);
    };
    const bool whole = arc.sweep > 2 * std::numbers::pi - 1e-9;
    file.entity(whole ? "CIRCLE" : "ARC", "AcDbCircle", part);
    file.point(10, {dot(arc.centre, axes.x), dot(arc.centre, axes.y), dot(arc.centre, z)});
    file.real(40, arc.radius);
    if (z != Point3{0, 0, 1}) file.point(210, z);
    if (whole) return;
    file.group(100, "AcDbArc");
    file.real(50, degrees(flipped ? path.end() : path.start()));
    file.real(51, degrees(flipped ? path.start() : path.end()));
}

void write_line(DxfFile& file, const Point3& start, const Point3& end, std::size_t part) {
    file.entity("LINE", "AcDbLine", part);
    file.point(10, start);
    file.point(11, end);
}

/// A vertex has the bulge of the bend that starts at it: the tangent of a quarter of its sweep.
void write_polyline(DxfFile& file, const Chain& chain, std::size_t part) {
    // A bulge grows without bound towards a whole turn.
    const auto [start, steps] = bends_of(chain, 1.98 * std::numbers::pi);
    file.entity("LWPOLYLINE", "AcDbPolyline", part);
    file.group(90, steps.size() + (chain.closed ? 0 : 1));
    file.group(70, chain.closed ? "1" : "0");
    const auto vertex = [&](const Point2& point) {
        file.real(10, point[0]);
        file.real(20, point[1]);
    };
    vertex(start);
    for (const Bend& bend : steps) {
        if (bend.sweep != 0) file.real(42, std::tan(bend.sweep / 4));
        if (!chain.closed || &bend != &steps.back()) vertex(bend.end);
    }
}

void write_arcs_in_space(DxfFile& file, const Path3& path, std::size_t part) {
    for (const auto& [stretch, arc] : bezkit::detail::arc_stretches(path)) {
        if (arc) {
            write_arc(file, stretch, *arc, part);
        } else {
            write_line(file, stretch.start(), stretch.end(), part);
        }
    }
}

void write_path(DxfFile& file, const Path3& path, std::size_t part, bool flat) {
    const std::vector<Curve3>& segments = path.segments();
    for (auto next = segments.begin(); next != segments.end();) {
        const Curve3& first = *next++;
        if (first.degree() <= 1) {
            write_line(file, first.start(), first.end(), part);
            continue;
        }
        Spline spline(first);
        while (next != segments.end() && spline.can_take(*next)) spline.add(*next++);
        spline.write(file, part, flat);
    }
}

}  // namespace

DrawingReport write_dxf(const Document& document, const DrawingOptions& options,
                        std::ostream& out) {
    Layout layout = lay_out(
        document, options, {.limits = {highest_degree}, .holds_space = true, .shares_ends = false});
    std::vector<std::string> parts;
    std::map<std::string_view, std::size_t> index_of;
    for (const NamedPath& named : document.paths) {
        if (index_of.emplace(named.part, parts.size()).second) parts.push_back(named.part);
    }

    const auto part_of = [&](const Stroke& stroke) {
        return index_of[document.paths[stroke.origin].part];
    };

    DxfFile file(document.unit, std::move(parts),
                 dxf_pen(options, document.unit, layout.report.notes));
    bool arcs_as_splines = false;
    std::size_t across_layers = 0;
    for (const Chain& chain : layout.chains) {
        for (const Stroke& stroke : chain.strokes) file.cover(bounds(stroke.path));
        if (options.only_arcs && layout.flat) {
            const std::size_t part = part_of(chain.strokes.front());
            write_polyline(file, chain, part);
            const auto is_elsewhere = [&](const Stroke& stroke) { return part_of(stroke) != part; };
            across_layers += std::ranges::any_of(chain.strokes, is_elsewhere) ? 1 : 0;
            continue;
        }
        for (const Stroke& stroke : chain.strokes) {
            const std::optional<CircularArc> arc = as_circular_arc(stroke.path);
            if (options.only_arcs) {
                write_arcs_in_space(file, stroke.path, part_of(stroke));
            } else if (arc && options.arcs) {
                write_arc(file, stroke.path, *arc, part_of(stroke));
            } else {
                write_path(file, stroke.path, part_of(stroke), layout.flat);
                arcs_as_splines = arcs_as_splines || arc;
            }
        }
    }
    std::move(file).write(out);
    if (across_layers > 0) {
        layout.report.notes.push_back(
            fmt::format("{} through several parts: on the layer of the first",
                        counted(across_layers, "polyline")));
    }
    if (arcs_as_splines) {
        layout.report.notes.emplace_back(
            "circles are rational splines; for programs that ignore weights, --keep-analytic "
            "writes them as arcs");
    }
    if (summarise(document).highest_degree > highest_degree && !options.only_arcs) {
        layout.report.notes.push_back(fmt::format(
            "curves above degree {}, which CAD programs refuse, became cubics", highest_degree));
    }
    return std::move(layout.report);
}

}  // namespace bezkit::formats::detail
