// Lines meet in closed form, in 50 digits. Beside a path, a line is cut to a stretch that covers
// it.

#include <bezkit/detail/unbounded_line.hpp>

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>

namespace bezkit::detail {
namespace {

/// Products of doubles are exact in it, so nearly parallel lines lose nothing to cancellation.
using ManyDigits = boost::multiprecision::cpp_bin_float_50;

struct ManyDigitVector {
    std::array<ManyDigits, 3> c;

    ManyDigitVector(const ManyDigits& x, const ManyDigits& y, const ManyDigits& z) : c{x, y, z} {}
    explicit ManyDigitVector(const Point3& point) : c{point[0], point[1], point[2]} {}

    ManyDigitVector plus(const ManyDigits& factor, const ManyDigitVector& v) const {
        return {c[0] + factor * v.c[0], c[1] + factor * v.c[1], c[2] + factor * v.c[2]};
    }
    ManyDigits dot(const ManyDigitVector& v) const {
        return c[0] * v.c[0] + c[1] * v.c[1] + c[2] * v.c[2];
    }
    ManyDigitVector cross(const ManyDigitVector& v) const {
        return {c[1] * v.c[2] - c[2] * v.c[1], c[2] * v.c[0] - c[0] * v.c[2],
                c[0] * v.c[1] - c[1] * v.c[0]};
    }
    Point3 rounded() const {
        return {static_cast<double>(c[0]), static_cast<double>(c[1]), static_cast<double>(c[2])};
    }
};

ManyDigitVector point_on(const UnboundedLine& line, const ManyDigits& t) {
    return ManyDigitVector(line.origin).plus(t, ManyDigitVector(line.direction));
}

/// The parameter of the point's foot on the line, whatever its range.
ManyDigits foot_on(const UnboundedLine& line, const ManyDigitVector& point) {
    const ManyDigitVector direction(line.direction);
    return point.plus(-1, ManyDigitVector(line.origin)).dot(direction) / direction.dot(direction);
}

ManyDigits within_range(const UnboundedLine& line, const ManyDigits& t) {
    return t < line.range.start ? ManyDigits(line.range.start)
           : t > line.range.end ? ManyDigits(line.range.end)
                                : t;
}

/// A direction's rounding moves a point in proportion to its distance from the line's origin.
bool are_together(const UnboundedLine& a, const ManyDigits& s, const UnboundedLine& b,
                  const ManyDigits& t, double tolerance) {
    const auto reach = [](const UnboundedLine& line, const ManyDigits& at) {
        return norm(line.origin) + std::abs(static_cast<double>(at)) * norm(line.direction);
    };
    return norm(point_on(a, s).plus(-1, point_on(b, t)).rounded()) <=
           std::max(tolerance, 2 * DBL_EPSILON * (reach(a, s) + reach(b, t)));
}

Intersection<3> meeting_at(Contact kind, const UnboundedLine& a, const ManyDigits& s,
                           const ManyDigits& t) {
    const std::array at{static_cast<double>(s), static_cast<double>(t)};
    return {kind, at, at, point_on(a, s).rounded()};
}

/// The nearest places of two lines, from a parameter on the first that is nearest if neither ends.
std::optional<Intersection<3>> meeting_near(Contact kind, const UnboundedLine& a, ManyDigits s,
                                            const UnboundedLine& b, double tolerance) {
    const ManyDigits t = within_range(b, foot_on(b, point_on(a, within_range(a, s))));
    s = within_range(a, foot_on(a, point_on(b, t)));
    if (!are_together(a, s, b, t, tolerance)) return std::nullopt;
    return meeting_at(kind, a, s, t);
}

std::optional<Intersection<3>> parallel_meeting(const UnboundedLine& a, const UnboundedLine& b,
                                                double tolerance) {
    const double sense = dot(a.direction, b.direction);
    const auto across = [sense](const UnboundedLine& from, double t, const UnboundedLine& to) {
        return std::isinf(t) ? t * sense : static_cast<double>(foot_on(to, point_on(from, t)));
    };
    const auto shared = [&](const UnboundedLine& own, const UnboundedLine& other) {
        const double one = across(other, other.range.start, own);
        const double two = across(other, other.range.end, own);
        return Interval{std::max(own.range.start, std::min(one, two)),
                        std::min(own.range.end, std::max(one, two))};
    };
    const Interval on_a = shared(a, b);
    const Interval on_b = shared(b, a);
    if (on_a.start >= on_a.end) return meeting_near(Contact::tangent, a, on_a.start, b, tolerance);
    if (!are_together(a, 0, b, foot_on(b, ManyDigitVector(a.origin)), tolerance))
        return std::nullopt;
    return Intersection<3>{Contact::overlap,
                           {on_a.start, sense > 0 ? on_b.start : on_b.end},
                           {on_a.end, sense > 0 ? on_b.end : on_b.start},
                           point_on(a, on_a.start).rounded()};
}

}  // namespace

std::optional<LineStretch> stretch_beside(const UnboundedLine& line, const Path3& other,
                                          double tolerance) {
    const ManyDigits foot = foot_on(line, ManyDigitVector(other.start()));
    const double size = 2 * extent(other) + 4 * tolerance + 1e-12 * norm(other.start());
    const double reach = (size > 0 ? size : 1) / norm(line.direction);
    const ManyDigits start = within_range(line, foot - reach);
    const ManyDigits end = within_range(line, foot + reach);
    // From an end that the line has, if any, so that a meeting there has just that parameter.
    const ManyDigits shift = start == line.range.start ? start : end == line.range.end ? end : foot;
    const Interval own{static_cast<double>(start - shift), static_cast<double>(end - shift)};
    if (own.start >= own.end) return std::nullopt;
    const Path3 part(
        Curve3({point_on(line, start).rounded(), point_on(line, end).rounded()}, {}, own));
    return LineStretch{part, static_cast<double>(shift)};
}

std::optional<Intersection<3>> meeting_of(const UnboundedLine& a, const UnboundedLine& b,
                                          double tolerance) {
    const ManyDigitVector normal = ManyDigitVector(a.direction).cross(ManyDigitVector(b.direction));
    if (norm(normal.rounded()) <= 2 * DBL_EPSILON * norm(a.direction) * norm(b.direction))
        return parallel_meeting(a, b, tolerance);
    const ManyDigitVector between = ManyDigitVector(b.origin).plus(-1, ManyDigitVector(a.origin));
    const ManyDigits s =
        between.cross(ManyDigitVector(b.direction)).dot(normal) / normal.dot(normal);
    return meeting_near(Contact::crossing, a, s, b, tolerance);
}

}  // namespace bezkit::detail
