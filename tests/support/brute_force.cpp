#include "support/brute_force.hpp"

#include <boost/math/quadrature/gauss.hpp>

#include <functional>
#include <vector>

namespace bezkit::test {
namespace {

using Real = long double;
using Function = std::function<Real(Real)>;

/// Σ c_i B_i(u), from the definition.
class Polynomial {
public:
    explicit Polynomial(std::vector<Real> coefficients) : terms_(std::move(coefficients)) {
        Real binomial = 1;
        for (std::size_t i = 0; i < terms_.size(); ++i) {
            terms_[i] *= binomial;
            binomial = binomial * (terms_.size() - 1 - i) / (i + 1);
        }
    }

    Real operator()(Real u) const {
        Real sum = 0;
        Real power = 1;
        for (const Real term : terms_) {
            sum = sum * (1 - u) + term * power;
            power *= u;
        }
        return sum;
    }

private:
    std::vector<Real> terms_;
};

Polynomial slope_of(const std::vector<Real>& coefficients) {
    std::vector<Real> slopes;
    for (std::size_t i = 1; i < coefficients.size(); ++i) {
        slopes.push_back((coefficients.size() - 1) * (coefficients[i] - coefficients[i - 1]));
    }
    return Polynomial(slopes);
}

/// The weights, and then each weighted coordinate as an offset from `origin`.
template <std::size_t Dim>
std::vector<std::vector<Real>> homogeneous(const Curve<Dim>& curve, const Point<Dim>& origin) {
    std::vector<std::vector<Real>> rows(Dim + 1);
    for (std::size_t i = 0; i < curve.points().size(); ++i) {
        rows[0].push_back(curve.weight(i));
        for (std::size_t k = 0; k < Dim; ++k) {
            rows[k + 1].push_back(curve.weight(i) * (Real{curve.points()[i][k]} - origin[k]));
        }
    }
    return rows;
}

Real integrate(const Function& f, Real a, Real b, Real tolerance) {
    // The uneven cut keeps a kink from hiding at the end of a part, outside the nodes.
    const Real cut = a + 0.43L * (b - a);
    using Coarse = boost::math::quadrature::gauss<Real, 25>;
    using Fine = boost::math::quadrature::gauss<Real, 30>;
    const Real parts = Fine::integrate(f, a, cut) + Fine::integrate(f, cut, b);
    const Real whole = Coarse::integrate(f, a, b);
    if (std::abs(parts - whole) <= tolerance || b - a < 1e-15L) return parts;
    return integrate(f, a, cut, tolerance) + integrate(f, cut, b, tolerance);
}

Real minimise(const Function& f, int samples) {
    std::vector<Real> values;
    for (int i = 0; i <= samples; ++i) values.push_back(f(static_cast<Real>(i) / samples));
    Real least = std::min(values.front(), values.back());
    for (int i = 0; i <= samples; ++i) {
        const int before = std::max(i - 1, 0);
        const int after = std::min(i + 1, samples);
        if (values[i] > values[before] || values[i] > values[after]) continue;
        Real low = static_cast<Real>(before) / samples;
        Real high = static_cast<Real>(after) / samples;
        for (int step = 0; step < 60; ++step) {
            const Real first = low + 0.49L * (high - low);
            const Real second = low + 0.51L * (high - low);
            (f(first) < f(second) ? high = second : low = first);
        }
        least = std::min({least, values[i], f(low)});
    }
    return least;
}

}  // namespace

template <std::size_t Dim>
long double brute_force_length(const Curve<Dim>& curve) {
    std::vector<Polynomial> values;
    std::vector<Polynomial> slopes;
    for (const auto& row : homogeneous(curve, curve.start())) {
        values.emplace_back(row);
        slopes.push_back(slope_of(row));
    }
    const auto speed = [&](Real u) {
        const Real weight = values[0](u);
        const Real growth = slopes[0](u) / weight;
        Real sum = 0;
        for (std::size_t k = 1; k <= Dim; ++k) {
            const Real component = slopes[k](u) - growth * values[k](u);
            sum += component * component;
        }
        return std::sqrt(sum) / weight;
    };
    return integrate(speed, 0, 1, 1e-17L * extent(curve));
}

template <std::size_t Dim>
long double brute_force_distance(const Curve<Dim>& curve, const Point<Dim>& target) {
    const auto rows = homogeneous(curve, target);
    const std::vector<Polynomial> values(rows.begin(), rows.end());
    const auto distance = [&](Real u) {
        Real sum = 0;
        for (std::size_t k = 1; k <= Dim; ++k) sum += values[k](u) * values[k](u);
        return std::sqrt(sum) / values[0](u);
    };
    return minimise(distance, 200 + 20 * curve.degree());
}

template <std::size_t Dim>
long double brute_force_least(const Curve<Dim>& curve, std::size_t axis, int sign) {
    const auto rows = homogeneous(curve, curve.start());
    const Polynomial weight(rows[0]);
    const Polynomial offset(rows[axis + 1]);
    return sign * curve.start()[axis] +
           minimise([&](Real u) { return sign * offset(u) / weight(u); },
                    200 + 20 * curve.degree());
}

template long double brute_force_length(const Curve2&);
template long double brute_force_length(const Curve3&);
template long double brute_force_distance(const Curve2&, const Point2&);
template long double brute_force_distance(const Curve3&, const Point3&);
template long double brute_force_least(const Curve2&, std::size_t, int);
template long double brute_force_least(const Curve3&, std::size_t, int);

}  // namespace bezkit::test
