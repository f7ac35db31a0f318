// Undoes degree elevation: least squares on the control points gives the candidate of a degree, and
// bisection over the degrees finds the lowest that fits.

#include "approximate/lower_degree.hpp"

#include <bezkit/elevate.hpp>

#include "approximate/deviation.hpp"
#include "curve/coordinates.hpp"
#include "numeric/binomials.hpp"
#include "numeric/least_squares.hpp"

namespace bezkit::detail {
namespace {

/// The polynomial of `degree` with the same ends whose elevation is nearest to `high`.
Bernstein unelevated(const Bernstein& high, int degree) {
    const int n = high.degree();
    if (n == 0) return high;
    const auto share = [&](int k, int i) {
        const bool reaches = i <= k && k - i <= n - degree;
        return reaches ? binomials(degree)[i] * binomials(n - degree)[k - i] / binomials(n)[k] : 0;
    };
    LeastSquares equations(degree - 1);
    for (int k = 1; k < n; ++k) {
        double* row = equations.add(high[k] - share(k, 0) * high[0] - share(k, degree) * high[n]);
        for (int i = 1; i < degree; ++i) row[i - 1] = share(k, i);
    }
    std::vector<double> values = equations.solve();
    values.insert(values.begin(), high[0]);
    values.push_back(high[n]);
    return Bernstein(values);
}

template <std::size_t Dim>
std::optional<Lowered<Dim>> at_degree(const Curve<Dim>& curve, int degree, double tolerance) {
    const Bernstein weight = unelevated(weight_polynomial(curve), degree);
    for (const double value : weight.coefficients()) {
        if (!(value > 0)) return std::nullopt;
    }
    const auto numerator = [&](std::size_t axis) {
        return unelevated(weighted_coordinate(curve, axis, curve.start()[axis]), degree);
    };
    const Curve<Dim> offsets = from_coordinates<Dim>(degree, numerator, weight, curve.interval());
    SmallVector<Point<Dim>> points;
    for (const Point<Dim>& offset : offsets.points()) points.push_back(curve.start() + offset);
    points.back() = curve.end();
    const Curve<Dim> low(points, offsets.weights(), curve.interval());
    const double deviation = control_deviation(curve, elevate_to(low, curve.degree()));
    if (deviation > tolerance) return std::nullopt;
    return Lowered<Dim>{low, deviation};
}

}  // namespace

template <std::size_t Dim>
std::optional<Lowered<Dim>> lower_degree(const Curve<Dim>& curve, int highest, double tolerance) {
    int high = std::min(highest, curve.degree() - 1);
    if (high < 1) return std::nullopt;
    std::optional<Lowered<Dim>> best = at_degree(curve, high, tolerance);
    // Every degree from the curve's true one upwards fits, so bisection finds that one.
    for (int low = 1; best && low < high;) {
        const int middle = (low + high) / 2;
        if (auto lower = at_degree(curve, middle, tolerance)) {
            best = std::move(lower);
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return best;
}

template std::optional<Lowered<2>> lower_degree(const Curve2&, int, double);
template std::optional<Lowered<3>> lower_degree(const Curve3&, int, double);

}  // namespace bezkit::detail
