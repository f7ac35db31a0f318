// The tight bounding box. Conics and cubics have closed forms. Other curves are halved until each
// piece's control points lie in the box or turn once at most, and Newton's method finds that turn.
// It ends because control points converge to the curve, and at `max_halvings` at the latest.

#include <bezkit/bounds.hpp>

#include "curve/point_and_derivatives.hpp"
#include "curve/subdivision.hpp"
#include "measure/control_box.hpp"
#include "numeric/newton.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace {

using detail::Shape;

template <std::size_t Dim>
void include(Box<Dim>& box, std::size_t axis, double value) {
    box.min[axis] = std::min(box.min[axis], value);
    box.max[axis] = std::max(box.max[axis], value);
}

/// Grows `box`, which holds the ends of `piece`, to hold one coordinate all along it.
/// False if the coordinate may turn more than once outside the box.
template <std::size_t Dim>
bool cover_axis(const Curve<Dim>& piece, const Box<Dim>& hull, std::size_t axis, Box<Dim>& box) {
    const double noise = detail::epsilon * (box.max[axis] - box.min[axis]);
    const bool below = hull.min[axis] < box.min[axis] - noise;
    const bool above = hull.max[axis] > box.max[axis] + noise;
    if (!below && !above) return true;
    const Shape shape = detail::shape_of(piece.points().size(),
                                         [&](std::size_t i) { return piece.points()[i][axis]; });
    if (shape == Shape::wavy) return false;
    const double sign = shape == Shape::valley ? 1 : -1;
    const auto slope = [&](double u) {
        const detail::PointAndDerivatives<Dim> at = detail::point_and_derivatives(piece, u);
        return detail::ValueAndSlope{sign * at.first[axis], sign * at.second[axis]};
    };
    include(box, axis, piece(detail::solve_rising(slope, {}, 0.5))[axis]);
    return true;
}

template <std::size_t Dim>
void cover(const Curve<Dim>& piece, int depth, Box<Dim>& box) {
    const Box<Dim> hull = detail::control_box(piece);
    bool covered = true;
    for (std::size_t k = 0; k < Dim; ++k) covered = covered && cover_axis(piece, hull, k, box);
    if (covered) return;
    const auto [left, right] = detail::halve(piece, depth);
    box = unite(box, {left.end(), left.end()});
    cover(left, depth + 1, box);
    cover(right, depth + 1, box);
}

/// The box of the curve's offsets from its start, at any degree.
template <std::size_t Dim>
Box<Dim> offsets_by_halving(const Curve<Dim>& curve) {
    const Curve<Dim> local = detail::localised(curve, curve.start(), 1);
    Box<Dim> box = unite<Dim>({}, {local.end(), local.end()});
    cover(local, 0, box);
    return box;
}

/// Two places in [0, 1], among which are the roots there of the quadratic with these Bernstein
/// coefficients. Neither quotient cancels, so a vanishing leading coefficient does no harm.
std::array<double, 2> quadratic_roots(double first, double middle, double last) {
    const double half_slope = first - middle;
    const double root = std::sqrt(std::max(middle * middle - first * last, 0.0));
    const double q = half_slope + std::copysign(root, half_slope);
    // In this order of arguments, a quotient that is no number gives 0.
    const auto clamped = [](double u) { return std::min(1.0, std::max(0.0, u)); };
    return {clamped(q / (half_slope + (last - middle))), clamped(first / q)};
}

/// The same for a polynomial cubic, in closed form.
template <std::size_t Dim>
Box<Dim> offsets_of_cubic(std::span<const Point<Dim>> p) {
    Box<Dim> box{};
    for (std::size_t k = 0; k < Dim; ++k) {
        const double a = p[1][k] - p[0][k];
        const double b = p[2][k] - p[0][k];
        const double c = p[3][k] - p[0][k];
        for (const double u : quadratic_roots(a, b - a, c - b)) {
            include(box, k, u * (3 * (1 - u) * ((1 - u) * a + u * b) + u * u * c));
        }
    }
    return box;
}

/// The same for a quadratic, rational or not.
template <std::size_t Dim>
Box<Dim> offsets_of_conic(const Curve<Dim>& curve) {
    const std::span<const Point<Dim>> p = curve.points();
    // Reweighting to equal end weights keeps every point.
    const double w = curve.weight(1) / (std::sqrt(curve.weight(0)) * std::sqrt(curve.weight(2)));
    Box<Dim> box{};
    for (std::size_t k = 0; k < Dim; ++k) {
        const double a = p[1][k] - p[0][k];
        const double b = p[2][k] - p[0][k];
        for (const double u : quadratic_roots(w * a, b / 2, w * (b - a))) {
            const double middle = 2 * w * u * (1 - u);
            include(box, k, (middle * a + u * u * b) / ((1 - u) * (1 - u) + middle + u * u));
        }
    }
    return box;
}

/// The closed forms square the offsets, which must not leave a double's range on any axis.
template <std::size_t Dim>
bool has_plain_size(const Box<Dim>& hull) {
    const Point<Dim> size = hull.max - hull.min;
    return std::all_of(size.coordinates.begin(), size.coordinates.end(),
                       [](double side) { return side < 1e100 && (side > 1e-100 || side == 0); });
}

template <std::size_t Dim>
Box<Dim> offsets(const Curve<Dim>& curve, const Box<Dim>& hull) {
    if (has_plain_size(hull)) {
        if (curve.degree() == 3 && !curve.is_rational()) return offsets_of_cubic(curve.points());
        if (curve.degree() == 2) return offsets_of_conic(curve);
    }
    return offsets_by_halving(curve);
}

}  // namespace

template <std::size_t Dim>
Box<Dim> bounds(const Curve<Dim>& curve) {
    const Box<Dim> hull = detail::control_box(curve);
    if (curve.degree() <= 1) return hull;
    const Box<Dim> inner = offsets(curve, hull);
    const double growth = (4 + 2 * std::sqrt(curve.degree())) * detail::epsilon;
    Box<Dim> box{};
    for (std::size_t k = 0; k < Dim; ++k) {
        const double start = curve.start()[k];
        const double margin =
            growth * (hull.max[k] - hull.min[k]) + detail::epsilon * std::abs(start);
        const double low = std::min(start + (inner.min[k] - margin), curve.end()[k]);
        const double high = std::max(start + (inner.max[k] + margin), curve.end()[k]);
        box.min[k] = std::max(hull.min[k], low);
        box.max[k] = std::min(hull.max[k], high);
    }
    return box;
}

template <std::size_t Dim>
Box<Dim> bounds(const Path<Dim>& path) {
    Box<Dim> box{path.start(), path.start()};
    for (const Curve<Dim>& segment : path.segments()) box = unite(box, bounds(segment));
    return box;
}

template Box2 bounds(const Curve2&);
template Box3 bounds(const Curve3&);
template Box2 bounds(const Path2&);
template Box3 bounds(const Path3&);

}  // namespace bezkit
