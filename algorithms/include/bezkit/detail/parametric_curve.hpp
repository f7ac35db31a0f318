#pragma once

#include <bezkit/detail/arc.hpp>

#include <vector>

// Curves as CAD files build them from others: trimmed, joined, offset and moved, each with the
// parameter that the file's later entities refer to.

namespace bezkit::detail::parametric {

/// One arc of a curve. The curve's parameter runs evenly through the arc's.
struct Span {
    Arc arc;
    Interval own;
    /// Whether the curve runs from the arc's end to its start.
    bool backwards = false;

    /// The arc's parameter for the curve's.
    double on_arc(double u) const;
    Point3 start() const { return point_at(arc, backwards ? arc.range.end : arc.range.start); }
    Point3 end() const { return point_at(arc, backwards ? arc.range.start : arc.range.end); }
};

struct ParametricCurve {
    /// Each starts at the parameter at which the one before it ends. None, if it has no length.
    std::vector<Span> spans;
    /// Whether its one span goes on without end in both directions.
    bool unbounded = false;

    /// Needs a span.
    Interval domain() const { return {spans.front().own.start, spans.back().own.end}; }
    const Span& span_at(double u) const;
    Point3 operator()(double u) const;
};

/// The arc, over its own range or over another.
ParametricCurve whole(Arc arc);
ParametricCurve whole(Arc arc, Interval own);

double size_of(const ParametricCurve& curve);

/// The largest of its arcs'.
double deviation_of(const ParametricCurve& curve);

/// Whether the ends are within `gap` of each other, and much nearer than the curve is large.
bool is_closed(const ParametricCurve& curve, double gap);

/// The parameter of the foot of a point that lies on or near the curve.
double parameter_of(const ParametricCurve& curve, const Point3& point);

/// From one parameter to another, with a new parameter that starts at 0. An open curve is cut to
/// its domain, and runs backwards if `to` is less. A closed one runs as `forwards` says, across its
/// seam if need be, and all the way round if both parameters give one point.
ParametricCurve trimmed(const ParametricCurve& curve, double from, double to, bool forwards,
                        double gap);

/// The same from the foot of one point to that of another. Near an end of the curve, it is that
/// end that is meant, and on a closed curve points that only rounding keeps apart are one.
ParametricCurve between(const ParametricCurve& curve, const Point3& from, const Point3& to,
                        bool forwards, double gap);

/// Adds a bounded curve, whose parameter goes on from the end of this one's for `length`, or else
/// for as long as its own does.
void append(ParametricCurve& curve, const ParametricCurve& more, bool forwards,
            std::optional<double> length = {});

/// Both keep the parameter. `tolerance` is for the arcs that have no exact image or offset.
ParametricCurve transformed(ParametricCurve curve, const Affine& map, double tolerance);
ParametricCurve offset(ParametricCurve curve, const Point3& normal, double distance,
                       double tolerance);

/// All spans as one path without gaps, in which each keeps the length of its range. It needs a
/// span.
Approximation<3> to_one_path(const ParametricCurve& curve, double tolerance);

/// Spans that follow one another in space.
struct Run {
    std::size_t first;
    std::size_t count;
    bool closed;
};

/// The stretches between the gaps that are wider than `gap` and than a thousandth of the spans
/// beside them.
std::vector<Run> connected_runs(const ParametricCurve& curve, double gap);

}  // namespace bezkit::detail::parametric
