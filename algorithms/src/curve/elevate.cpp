#include <bezkit/elevate.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "curve/curve_access.hpp"
#include "curve/weighted_point.hpp"
#include "numeric/binomials.hpp"

namespace bezkit {
namespace {

using detail::CurveAccess;

[[noreturn]] void refuse(int degree, long target) {
    throw InvalidArgument(fmt::format("cannot elevate degree {} to {}: choose from {} to {}",
                                      degree, target, degree, max_degree));
}

template <std::size_t Dim, std::size_t Size>
void elevate_by_one(std::span<const Point<Dim>, Size> p, Point<Dim>* result) {
    const int size = static_cast<int>(p.size());
    result[0] = p.front();
    for (int i = 1; i < size; ++i) {
        result[i] = detail::mix(p[i], p[i - 1], static_cast<double>(i) / size);
    }
    result[size] = p.back();
}

/// New point k is the mean of the old points i with shares C(n, i) C(by, k - i) w_i.
template <std::size_t Dim>
void elevate_in_one_step(const Curve<Dim>& curve, int by, Curve<Dim>& result) {
    const int n = curve.degree();
    const auto of_curve = detail::binomials(n);
    const auto of_step = detail::binomials(by);
    const auto of_result = detail::binomials(n + by);
    for (int k = 0; k <= n + by; ++k) {
        // Offsets from the point with about the largest share keep the rounding small.
        const Point<Dim>& origin = curve.points()[(2 * k * n + n + by) / (2 * (n + by))];
        Point<Dim> offset{};
        double total = 0;
        for (int i = std::max(0, k - by); i <= std::min(k, n); ++i) {
            const double share = of_curve[i] * of_step[k - i] * curve.weight(i);
            offset += share * (curve.points()[i] - origin);
            total += share;
        }
        CurveAccess::points(result)[k] = origin + offset / total;
        if (curve.is_rational()) CurveAccess::weights(result)[k] = total / of_result[k];
    }
}

template <std::size_t Dim>
Curve<Dim> elevated(const Curve<Dim>& curve, long target) {
    if (target < curve.degree() || target > max_degree) refuse(curve.degree(), target);
    const int by = static_cast<int>(target) - curve.degree();
    auto result = CurveAccess::unset<Dim>(target + 1, curve.is_rational(), curve.interval());
    if (by == 1 && !curve.is_rational() && curve.degree() == 3) {
        elevate_by_one(curve.points().template first<4>(), CurveAccess::points(result));
    } else if (by == 1 && !curve.is_rational()) {
        elevate_by_one(curve.points(), CurveAccess::points(result));
    } else if (by > 0) {
        elevate_in_one_step(curve, by, result);
    } else {
        result = curve;
    }
    return result;
}

}  // namespace

template <std::size_t Dim>
Curve<Dim> elevate(const Curve<Dim>& curve, int by) {
    return elevated(curve, static_cast<long>(curve.degree()) + by);
}

template <std::size_t Dim>
Curve<Dim> elevate_to(const Curve<Dim>& curve, int degree) {
    return elevated(curve, degree);
}

template Curve2 elevate(const Curve2&, int);
template Curve3 elevate(const Curve3&, int);
template Curve2 elevate_to(const Curve2&, int);
template Curve3 elevate_to(const Curve3&, int);

}  // namespace bezkit
