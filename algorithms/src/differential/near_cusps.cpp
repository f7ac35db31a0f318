// Around a tip, P' = a + b h with a small and at right angles to b. The derivative of the curvature
// is of the order |a|² there, and its polynomial in space of |a|³. But the least speed is a simple
// root of P' · P'' however small a is.

#include "differential/near_cusps.hpp"

#include <bezkit/continuity.hpp>

#include <algorithm>
#include <cmath>

#include "curve/point_and_derivatives.hpp"
#include "curve/resolution.hpp"
#include "differential/retraction.hpp"
#include "numeric/root_finder.hpp"

namespace bezkit::detail {
namespace {

/// One side of what may be a tip.
template <std::size_t Dim>
struct Flank {
    Flank(const Curve<Dim>& curve, double u, double way) {
        const double size = extent(curve);
        const PointAndDerivatives<Dim> at = point_and_derivatives(curve, u);
        const double noise = curve.degree() * resolution(curve) / size;
        const double speed = norm(at.first / size);
        width = (speed + noise) / norm(at.second / size);
        is_sharp = width < std::min(300 * std::pow(noise, 1.0 / Dim), 0.01);
        is_stopped = speed <= shortest_handle * noise;
        if (is_sharp) heading = point_and_derivatives(curve, u + way * 4 * width).first / size;
    }

    /// As a fraction of the curve.
    double width;
    bool is_sharp;
    bool is_stopped;
    /// The velocity a few widths away, if it is sharp.
    Point<Dim> heading{};
};

template <std::size_t Dim>
std::optional<Tip> tip_at(const Curve<Dim>& curve, double t, bool straight) {
    const double u = curve.interval().fraction(t);
    if (u <= 0 || u >= 1) return {};
    const Flank<Dim> in(curve, u, -1);
    // A curve that only pauses goes on the same way.
    if (!in.is_sharp || dot(in.heading, Flank<Dim>(curve, u, 1).heading) >= 0) return {};
    return Tip{t, in.width * curve.interval().length(), straight || in.is_stopped};
}

}  // namespace

template <std::size_t Dim>
std::vector<Tip> find_tips(const Curve<Dim>& curve, const std::vector<ShapePolynomials>& shapes) {
    std::vector<Tip> tips;
    for (const ShapePolynomials& own : shapes) {
        for (const Root& root : find_roots(own.speed_slope)) {
            const std::optional<Tip> tip = tip_at(curve, own.range.at(root.u), own.bend.empty());
            // A root between two stretches is found in both.
            if (tip && (tips.empty() || tip->t - tips.back().t > tip->width)) tips.push_back(*tip);
        }
    }
    return tips;
}

template <std::size_t Dim>
std::optional<Tip> tip_between(const Curve<Dim>& first, const Curve<Dim>& second) {
    const Flank<Dim> in(first, 1, -1);
    const Flank<Dim> out(second, 0, 1);
    if (dot(in.heading, out.heading) >= 0) return {};
    // Short handles may hide any corner. Only at a tip do both sides leave it the same way.
    const Point<Dim> back = point_and_derivatives(first, 1).second / extent(first);
    const Point<Dim> on = point_and_derivatives(second, 0).second / extent(second);
    if (distance(back / norm(back), on / norm(on)) > JointTolerances{}.angle) return {};
    return Tip{second.interval().start, out.width * second.interval().length(),
               in.is_stopped || out.is_stopped};
}

std::vector<double> cuts_around(const std::vector<Tip>& tips, Interval whole) {
    std::vector<double> cuts;
    for (const Tip& tip : tips) {
        if (tip.is_cusp) continue;
        const double u = whole.fraction(tip.t);
        for (double away = 4 * tip.width / whole.length(); away < 0.2; away *= 16) {
            if (u - away > 0) cuts.push_back(u - away);
            if (u + away < 1) cuts.push_back(u + away);
        }
    }
    return cuts;
}

template std::vector<Tip> find_tips(const Curve2&, const std::vector<ShapePolynomials>&);
template std::vector<Tip> find_tips(const Curve3&, const std::vector<ShapePolynomials>&);
template std::optional<Tip> tip_between(const Curve2&, const Curve2&);
template std::optional<Tip> tip_between(const Curve3&, const Curve3&);

}  // namespace bezkit::detail
