#include "curve/difference.hpp"

#include <algorithm>
#include <vector>

#include "curve/coordinates.hpp"

namespace bezkit::detail {
namespace {

/// B_i(map(u)) for each basis polynomial of `degree`.
std::vector<Bernstein> composed_basis(int degree, const Bernstein& map) {
    const Bernstein rest = Bernstein({1.0}) - map;
    std::vector<Bernstein> basis{rest, map};
    for (int n = 2; n <= degree; ++n) {
        basis.push_back(map * basis.back());
        for (int i = n - 1; i > 0; --i) basis[i] = rest * basis[i] + map * basis[i - 1];
        basis[0] = rest * basis[0];
    }
    return basis;
}

}  // namespace

Bernstein interpolating_map(const std::array<double, 6>& values) {
    const auto& v = values;
    const auto second = [](double a, double b, double c, double d, double e, double f) {
        return (-77 * a + 300 * b - 300 * c + 200 * d - 75 * e + 12 * f) / 60;
    };
    const auto third = [](double a, double b, double c, double d, double e, double f) {
        return (269 * a - 1450 * b + 2950 * c - 2300 * d + 925 * e - 154 * f) / 240;
    };
    const auto inside = [](double value) { return std::clamp(value, 0.0, 1.0); };
    return Bernstein({v[0], inside(second(v[0], v[1], v[2], v[3], v[4], v[5])),
                      inside(third(v[0], v[1], v[2], v[3], v[4], v[5])),
                      inside(third(v[5], v[4], v[3], v[2], v[1], v[0])),
                      inside(second(v[5], v[4], v[3], v[2], v[1], v[0])), v[5]});
}

template <std::size_t Dim>
Curve<Dim> mapped_difference(const Curve<Dim>& a, const Curve<Dim>& b, Bernstein map) {
    const auto degree = [&] {
        const int composed = b.degree() * map.degree();
        return a.is_rational() || b.is_rational() ? a.degree() + composed
                                                  : std::max(a.degree(), composed);
    };
    if (degree() > max_degree) map = Bernstein({map[0], map[map.degree()]});
    const std::vector<Bernstein> basis = composed_basis(b.degree(), map);
    const auto composed = [&](const Bernstein& polynomial) {
        Bernstein sum = polynomial[0] * basis[0];
        for (int i = 1; i <= b.degree(); ++i) sum = sum + polynomial[i] * basis[i];
        return sum;
    };
    const Bernstein weight_a = weight_polynomial(a);
    const Bernstein weight_b = b.is_rational() ? composed(weight_polynomial(b)) : Bernstein({1.0});
    const auto numerator = [&](std::size_t axis) {
        const double origin = b.start()[axis];
        return weight_b * weighted_coordinate(a, axis, origin) -
               weight_a * composed(weighted_coordinate(b, axis, origin));
    };
    return from_coordinates<Dim>(degree(), numerator, weight_a * weight_b, {0, 1});
}

template Curve2 mapped_difference(const Curve2&, const Curve2&, Bernstein);
template Curve3 mapped_difference(const Curve3&, const Curve3&, Bernstein);

}  // namespace bezkit::detail
