#pragma once

#include <bezkit/join.hpp>

#include <fmt/format.h>

#include "differential/local_derivatives.hpp"
#include "differential/retraction.hpp"
#include "numeric/binomials.hpp"

// What match and blend share: from a neighbour's derivatives to the control points that continue
// it.

namespace bezkit::detail {

/// In resolutions: the shortest handle that a search tries.
inline constexpr double shortest_chosen_handle = 2 * shortest_handle;

template <std::size_t Dim>
const Curve<Dim>& segment_at_end(const Path<Dim>& path, End end) {
    return end == End::start ? path.segments().front() : path.segments().back();
}

/// The derivatives with which a curve must leave an end of `neighbour` to continue it.
template <std::size_t Dim>
LocalDerivatives<Dim> onward_derivatives(const Path<Dim>& neighbour, End end, int order,
                                         Smoothness smoothness) {
    if (order < 0 || order > max_join_order) {
        throw InvalidArgument(fmt::format("order {} is not from 0 to {}", order, max_join_order));
    }
    const Curve<Dim>& curve = segment_at_end(neighbour, end);
    const auto differentiate = smoothness == Smoothness::geometric ? derivatives_by_length<Dim>
                                                                   : derivatives_by_parameter<Dim>;
    LocalDerivatives<Dim> local =
        differentiate(curve, parameter_at(curve, end), inwards(end), order, 0).turned();
    if (!local.has(order)) {
        const std::size_t missing = local.derivatives.size();
        throw Undefined(fmt::format(
            "G{} is impossible: the neighbour's {} at its {}, where control points coincide", order,
            missing == 1   ? "tangent is undefined"
            : missing == 2 ? "curvature is unbounded"
                           : "curvature changes without bound",
            end == End::start ? "start" : "end"));
    }
    return local;
}

/// The ways to go on from an end with G^order, each at unit speed: by arc length, and by the
/// neighbour's own parameter. Beside a short handle the second has far smaller derivatives.
template <std::size_t Dim>
std::vector<LocalDerivatives<Dim>> ways_onward(const Path<Dim>& neighbour, End end, int order) {
    std::vector ways{onward_derivatives(neighbour, end, order, Smoothness::geometric)};
    if (order < 3 || ways[0].leading_order != 1) return ways;
    LocalDerivatives<Dim> own = onward_derivatives(neighbour, end, order, Smoothness::parametric);
    const double speed = norm(own[1].value);
    for (int k = 1; k <= order; ++k) {
        const double scale = std::pow(speed, -k);
        own.derivatives[k] = {scale * own[k].value, scale * own[k].error};
    }
    ways.push_back(std::move(own));
    return ways;
}

/// The term in u^k of the curve with these derivatives at the place s(u) = Σ travel[j] u^j, where
/// travel[0] is 0.
template <std::size_t Dim>
Point<Dim> composed_term(const LocalDerivatives<Dim>& local, const std::vector<double>& travel,
                         int k) {
    Point<Dim> term{};
    std::vector<double> power(k + 1);  // s(u)^m / m!
    power[0] = 1;
    for (int m = 1; m <= k; ++m) {
        for (int i = k; i >= 0; --i) {
            power[i] = 0;
            for (int j = 1; j <= i; ++j) power[i] += power[i - j] * travel[j] / m;
        }
        if (!local[m].is_noise()) term += power[k] * local[m].value;
    }
    return term;
}

/// Control point k, from the start, of the curve of `degree` whose series in u begins with `terms`.
/// `weight(i)` gives the curve's weights, and terms[0] is zero.
template <std::size_t Dim, class Weight>
Point<Dim> control_offset(const std::vector<Point<Dim>>& terms, int degree, const Weight& weight,
                          int k) {
    // The series of w, then that of w P, whose term j adds C(k, j) / C(n, j) of itself to point k.
    std::vector<double> weight_terms(k + 1);
    std::vector<double> differences(k + 1);
    for (int i = 0; i <= k; ++i) differences[i] = weight(i);
    for (int j = 0; j <= k; ++j) {
        weight_terms[j] = binomials(degree)[j] * differences[0];
        for (int i = 0; i + j < k; ++i) differences[i] = differences[i + 1] - differences[i];
    }
    Point<Dim> weighted{};
    for (int j = 1; j <= k; ++j) {
        const double share = binomials(k)[j] / binomials(degree)[j];
        for (int i = 1; i <= j; ++i) weighted += share * weight_terms[j - i] * terms[i];
    }
    return weighted / weight(k);
}

}  // namespace bezkit::detail
