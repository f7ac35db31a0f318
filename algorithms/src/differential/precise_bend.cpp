// At a distance h from a cusp, P' × P'' is h² of the terms that it is made of. With twice the
// digits of a double, something is left of it for every h that a double can tell from zero.

#include "differential/precise_bend.hpp"

#include <boost/multiprecision/cpp_bin_float.hpp>

#include <array>

namespace bezkit::detail {
namespace {

using Quad = boost::multiprecision::cpp_bin_float_quad;

/// The value and first two derivatives of the sum of C(n, i) coefficient(i) r^i, by Horner's rule.
template <class Coefficient>
std::array<Quad, 3> in_ratio(int n, const Coefficient& coefficient, const Quad& r) {
    std::array<Quad, 3> sum{};
    Quad binomial = 1;
    for (int i = n; i >= 0; --i) {
        sum = {sum[0] * r + binomial * coefficient(i), sum[1] * r + sum[0],
               sum[2] * r + 2 * sum[1]};
        binomial = binomial * i / (n - i + 1);
    }
    return sum;
}

}  // namespace

// Curvature does not depend on the parameter, so r = u / (1 - u) from the nearer end serves as one.
template <std::size_t Dim>
Point<Dim> precise_bend(const Curve<Dim>& curve, double t) {
    const int n = curve.degree();
    const Quad behind = Quad(t) - curve.interval().start;
    const Quad ahead = curve.interval().end - Quad(t);
    const bool from_start = behind <= ahead;
    const Quad r = from_start ? behind / ahead : ahead / behind;
    const auto index = [&](int i) { return from_start ? i : n - i; };
    const auto weight = [&](int i) { return Quad(curve.weight(index(i))); };
    const std::array<Quad, 3> w = in_ratio(n, weight, r);

    std::array<Quad, Dim> first;
    std::array<Quad, Dim> second;
    Quad square = 0;
    Quad along = 0;
    for (std::size_t k = 0; k < Dim; ++k) {
        const auto offset = [&](int i) -> Quad {
            return weight(i) * (Quad(curve.points()[index(i)][k]) - curve.points()[index(0)][k]);
        };
        const std::array<Quad, 3> a = in_ratio(n, offset, r);
        const Quad value = a[0] / w[0];
        first[k] = (a[1] - value * w[1]) / w[0];
        second[k] = (a[2] - 2 * first[k] * w[1] - value * w[2]) / w[0];
        square += first[k] * first[k];
        along += first[k] * second[k];
    }
    Point<Dim> bend{};
    for (std::size_t k = 0; k < Dim; ++k)
        bend[k] = static_cast<double>((second[k] - along / square * first[k]) / square);
    return bend;
}

template Point2 precise_bend(const Curve2&, double);
template Point3 precise_bend(const Curve3&, double);

}  // namespace bezkit::detail
