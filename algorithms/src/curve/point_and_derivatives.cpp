#include "curve/point_and_derivatives.hpp"

#include "numeric/binomials.hpp"

namespace bezkit::detail {
namespace {

/// A point in homogeneous coordinates.
template <std::size_t Dim>
struct Homogeneous {
    Point<Dim> sum{};
    double weight = 0;

    friend Homogeneous operator+(const Homogeneous& a, const Homogeneous& b) {
        return {a.sum + b.sum, a.weight + b.weight};
    }
    friend Homogeneous operator*(double factor, const Homogeneous& a) {
        return {factor * a.sum, factor * a.weight};
    }
};

/// The last three points of de Casteljau's triangle as offsets from `origin`, by Horner's rule.
/// They share a positive factor, which a homogeneous point does not feel.
template <std::size_t Dim>
std::array<Homogeneous<Dim>, 3> last_three(const Curve<Dim>& curve, const Point<Dim>& origin,
                                           double u) {
    const auto control = [&](std::size_t i) {
        return curve.weight(i) * Homogeneous<Dim>{curve.points()[i] - origin, 1};
    };
    if (curve.degree() == 1) return {control(0), 0.5 * (control(0) + control(1)), control(1)};
    const std::size_t degree = curve.points().size() - 3;
    const std::span<const double> binomial = binomials(degree);
    const bool from_start = u <= 0.5;
    const double ratio = from_start ? u / (1 - u) : (1 - u) / u;
    std::array<Homogeneous<Dim>, 3> row{};
    for (std::size_t k = 0; k <= degree; ++k) {
        const std::size_t i = from_start ? degree - k : k;
        for (std::size_t j = 0; j < 3; ++j) row[j] = ratio * row[j] + binomial[i] * control(i + j);
    }
    return row;
}

template <std::size_t Dim>
PointAndDerivatives<Dim> on_cubic(std::span<const Point<Dim>> p, double u) {
    const double s = 1 - u;
    // The offset from the nearer end, as shares of the three legs.
    const bool from_start = u <= 0.5;
    const std::array<double, 3> shares =
        from_start ? std::array{u * (1 + s * (1 + s)), u * u * (1 + 2 * s), u * u * u}
                   : std::array{-s * s * s, -s * s * (1 + 2 * u), -s * (1 + u * (1 + u))};
    PointAndDerivatives<Dim> result;
    for (std::size_t k = 0; k < Dim; ++k) {
        const double a = p[1][k] - p[0][k];
        const double b = p[2][k] - p[1][k];
        const double c = p[3][k] - p[2][k];
        const double before = s * a + u * b;
        const double after = s * b + u * c;
        result.point[k] =
            p[from_start ? 0 : 3][k] + (shares[0] * a + shares[1] * b + shares[2] * c);
        result.first[k] = 3 * (s * before + u * after);
        result.second[k] = 6 * (after - before);
    }
    return result;
}

}  // namespace

template <std::size_t Dim>
PointAndDerivatives<Dim> point_and_derivatives(const Curve<Dim>& curve, double u) {
    if (curve.degree() == 0) return {curve.start(), {}, {}};
    if (curve.degree() == 3 && !curve.is_rational()) return on_cubic(curve.points(), u);
    const Point<Dim>& origin = u <= 0.5 ? curve.start() : curve.end();
    const auto [a, b, c] = last_three(curve, origin, u);
    const double n = std::max(curve.degree(), 2);
    const Homogeneous<Dim> before = (1 - u) * a + u * b;
    const Homogeneous<Dim> after = (1 - u) * b + u * c;
    const Homogeneous<Dim> value = (1 - u) * before + u * after;
    const double scale = 1 / value.weight;
    const Point<Dim> offset = scale * value.sum;
    const auto from_point = [&](const Homogeneous<Dim>& p) {
        return scale * (p.sum - p.weight * offset);
    };
    const Point<Dim> first = n * (from_point(after) - from_point(before));
    const Point<Dim> bend = from_point(a) - 2 * from_point(b) + from_point(c);
    const double weight_slope = n * scale * (after.weight - before.weight);
    return {origin + offset, first, n * (n - 1) * bend - 2 * weight_slope * first};
}

template PointAndDerivatives<2> point_and_derivatives(const Curve2&, double);
template PointAndDerivatives<3> point_and_derivatives(const Curve3&, double);

}  // namespace bezkit::detail
