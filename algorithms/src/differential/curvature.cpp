#include <bezkit/curvature.hpp>
#include <bezkit/split.hpp>

#include "curve/point_and_derivatives.hpp"
#include "curve/resolution.hpp"
#include "differential/local_derivatives.hpp"
#include "differential/precise_bend.hpp"
#include "differential/retraction.hpp"
#include "differential/shape_polynomials.hpp"
#include "numeric/norms.hpp"

namespace bezkit {
namespace {

using detail::Heading;

/// A curvature that, times the curve's extent, is above this is never put down to rounding.
constexpr double plain_curvature = 1e-3;

/// The curvature vector, which is zero if it is only rounding.
template <std::size_t Dim>
Point<Dim> bend_at(const Curve<Dim>& curve, double t, const detail::LocalDerivatives<Dim>& local) {
    const auto& [bend, error] = local[2];
    const double plain = plain_curvature / extent(curve);
    // Where the curve all but stops, the error bound outgrows any curvature.
    if (local.leading_order == 1 && error > std::max(plain, 1e-6 * norm(bend)) &&
        !detail::is_straight(curve)) {
        const Point<Dim> precise = detail::precise_bend(curve, t);
        return norm(precise) > plain ? precise : Point<Dim>{};
    }
    if (local[2].is_noise()) return {};
    // Projecting once more removes what the cancellation of the tangential part left behind.
    return bend - dot(bend, local[1].value) * local[1].value;
}

}  // namespace

template <std::size_t Dim>
Frame<Dim> frame(const Curve<Dim>& curve, double t) {
    if (!std::isfinite(t)) throw InvalidArgument("the parameter is not a finite number");
    constexpr int order = Dim == 2 ? 2 : 3;
    const bool at_end = t == curve.interval().end;
    const auto local = at_end ? derivatives_by_length(curve, t, Heading::backward, order).turned()
                              : derivatives_by_length(curve, t, Heading::forward, order);
    const bool at_cusp = local.leading_order % 2 == 0 && !at_end && t != curve.interval().start;

    Frame<Dim> result{local[0].value};
    if (local.has(1) && !at_cusp) result.tangent = local[1].value;
    if (!local.has(2)) return result;
    const Point<Dim> bend = bend_at(curve, t, local);
    const double curvature = norm(bend);
    if (curvature == 0) {
        result.curvature = 0;
        if constexpr (Dim == 2) result.signed_curvature = 0;
        return result;
    }
    const Point<Dim> normal = bend / curvature;
    result.curvature = curvature;
    result.normal = normal;
    result.centre = result.point + normal / curvature;
    if (at_cusp) return result;
    if constexpr (Dim == 2) {
        result.signed_curvature = std::copysign(curvature, cross(local[1].value, normal));
    } else {
        result.binormal = cross(local[1].value, normal);
        if (local.has(3) && !local[2].is_noise())
            result.torsion = dot(*result.binormal, local[3].value) / curvature;
    }
    return result;
}

template <std::size_t Dim>
std::optional<double> curvature(const Curve<Dim>& curve, double t) {
    if (!curve.interval().contains(t)) return frame(curve, t).curvature;
    const auto [point, first, second] =
        detail::point_and_derivatives(curve, curve.interval().fraction(t));
    const double speed = norm(first);
    const double bend = norm(cross(with_dimension<3>(first), with_dimension<3>(second)));
    // Only near a stationary point or a straight stretch is the slower care of `frame` needed.
    const double noise = 1e6 * curve.degree() * curve.degree() * detail::resolution(curve);
    if (bend > noise * (speed + norm(second))) return bend / (speed * speed * speed);
    return frame(curve, t).curvature;
}

template <std::size_t Dim>
std::optional<double> end_curvature(const Curve<Dim>& curve, End end) {
    if (end == End::end) return end_curvature(reverse(curve), End::start);
    const int n = curve.degree();
    const auto leg = [&](int i) { return with_dimension<3>(curve.points()[i] - curve.start()); };
    if (n < 2 || detail::max_norm(leg(1)) <= detail::shortest_handle * detail::resolution(curve)) {
        return curvature(curve, curve.interval().start);
    }
    const double side = norm(leg(1));
    const double height = norm(cross(leg(1), leg(2))) / side;
    const double weights = curve.weight(0) / curve.weight(1) * curve.weight(2) / curve.weight(1);
    return weights * (n - 1) / n * height / (side * side);
}

template <std::size_t Dim>
std::optional<double> curvature_by_splitting(const Curve<Dim>& curve, double t) {
    const Interval whole = curve.interval();
    const Curve<Dim> part = whole.fraction(t) <= 0.5 ? trim(curve, {t, whole.end})
                                                     : reverse(trim(curve, {whole.start, t}));
    // The rounding of the split swamps the height above a first leg this short.
    const bool is_slow =
        part.degree() > 0 && std::pow(distance(part.start(), part.points()[1]), 2) <
                                 1e6 * detail::resolution(curve) * extent(curve);
    return is_slow ? curvature(curve, t) : end_curvature(part, End::start);
}

template Frame<2> frame(const Curve2&, double);
template Frame<3> frame(const Curve3&, double);
template std::optional<double> curvature(const Curve2&, double);
template std::optional<double> curvature(const Curve3&, double);
template std::optional<double> end_curvature(const Curve2&, End);
template std::optional<double> end_curvature(const Curve3&, End);
template std::optional<double> curvature_by_splitting(const Curve2&, double);
template std::optional<double> curvature_by_splitting(const Curve3&, double);

}  // namespace bezkit
