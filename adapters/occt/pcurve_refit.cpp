#include "occt/pcurve_refit.hpp"

#include <bezkit/basis.hpp>
#include <bezkit/occt.hpp>

#include <BRep_CurveRepresentation.hxx>
#include <BRep_TEdge.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <Geom_Surface.hxx>
#include <math_Matrix.hxx>

#include <algorithm>
#include <array>
#include <numbers>
#include <optional>

#include "occt/points.hpp"

namespace bezkit::occt::detail {
namespace {

// At this degree a circle on a cylinder needs a few pieces, where cubics would need hundreds.
constexpr int degree = 8;
constexpr int most_halvings = 6;

/// Chebyshev's points in [0, 1] for whole `i`, and the places of the largest error between them.
double node(double i) {
    return (1 - std::cos(std::numbers::pi * i / degree)) / 2;
}

/// From values at the nodes to control points.
const math_Matrix& interpolation_matrix() {
    static const math_Matrix inverse = [] {
        math_Matrix values(0, degree, 0, degree);
        for (int row = 0; row <= degree; ++row) {
            const std::vector<double> basis = bernstein_basis(degree, node(row));
            for (int i = 0; i <= degree; ++i) values(row, i) = basis[i];
        }
        return values.Inverse();
    }();
    return inverse;
}

template <class Function>
Curve2 interpolate(const Function& function, Interval interval) {
    std::array<Point2, degree + 1> values{};
    for (int i = 0; i <= degree; ++i) values[i] = function(interval.at(node(i)));
    std::array<Point2, degree + 1> points = values;
    for (int i = 1; i < degree; ++i) {
        points[i] = values[0];
        for (int j = 1; j <= degree; ++j) {
            points[i] += interpolation_matrix()(i, j) * (values[j] - values[0]);
        }
    }
    return Curve2(points, {}, interval);
}

/// In order. A periodic spline's are those of its own period.
std::vector<double> knots_of(const Handle(Geom2d_Curve) & curve) {
    const Geom2dAdaptor_Curve adaptor(curve);
    if (adaptor.GetType() != GeomAbs_BSplineCurve) return {};
    const auto& knots = adaptor.BSpline()->Knots();
    return {knots.begin(), knots.end()};
}

/// A p-curve as a function of the new parameter.
struct WarpedCurve {
    const Geom2d_Curve& old;
    const std::vector<double>& knots;
    const Warp& warp;

    Point2 operator()(double t) const { return to_point(old.Value(warp.to_old(t))); }

    /// The new parameter of the middle one of the knots that lie well inside the interval.
    std::optional<double> joint_in(Interval interval) const {
        if (knots.empty()) return std::nullopt;
        Interval inner{interval.at(0.001), interval.at(0.999)};
        const auto first = std::upper_bound(knots.begin(), knots.end(), warp.to_old(inner.start));
        const auto last = std::lower_bound(first, knots.end(), warp.to_old(inner.end));
        if (first == last || inner.length() < 1e-7 * warp.interval.length()) return std::nullopt;
        const double knot = first[(last - first) / 2];
        for (int i = 0; i < 30; ++i) {
            const double middle = inner.at(0.5);
            (warp.to_old(middle) < knot ? inner.start : inner.end) = middle;
        }
        return inner.at(0.5);
    }
};

class Refit {
public:
    Refit(const BRep_CurveRepresentation& on_surface, double aim)
        : surface_(on_surface.Surface()),
          scale_(std::abs(on_surface.Location().Transformation().ScaleFactor())),
          aim_(aim) {}

    Handle(Geom2d_Curve) operator()(const Handle(Geom2d_Curve) & old,
                                    const std::vector<Warp>& warps) {
        std::vector<Curve2> pieces;
        const std::vector<double> knots = knots_of(old);
        for (const Warp& warp : warps) append({*old, knots, warp}, warp.interval, 0, pieces);
        return to_bspline(Path2(std::move(pieces)));
    }

    double error() const { return error_; }

private:
    void append(const WarpedCurve& wanted, Interval interval, int depth,
                std::vector<Curve2>& pieces) {
        const Curve2 piece = interpolate(wanted, interval);
        double error = 0;
        for (int i = 0; i < degree; ++i) {
            const double t = interval.at(node(i + 0.5));
            error =
                std::max(error, margin * scale_ * in_space(piece(t)).Distance(in_space(wanted(t))));
        }
        // Halving gains little on a joint of the old curve, so those are cut first.
        const std::optional<double> joint =
            error <= aim_ ? std::nullopt : wanted.joint_in(interval);
        if (error <= aim_ || (!joint && depth == most_halvings)) {
            pieces.push_back(piece);
            error_ = std::max(error_, error);
            return;
        }
        const double cut = joint.value_or(interval.at(0.5));
        append(wanted, {interval.start, cut}, joint ? depth : depth + 1, pieces);
        append(wanted, {cut, interval.end}, joint ? depth : depth + 1, pieces);
    }

    gp_Pnt in_space(const Point2& uv) const { return surface_->Value(uv[0], uv[1]); }

    static constexpr double margin = 2;

    Handle(Geom_Surface) surface_;
    double scale_;
    double aim_;
    double error_ = 0;
};

}  // namespace

double refit_pcurves(const TopoDS_Edge& edge, const std::vector<Warp>& warps, double aim) {
    double error = 0;
    for (const auto& held : Handle(BRep_TEdge)::DownCast(edge.TShape())->Curves()) {
        if (!held->IsCurveOnSurface()) continue;
        Refit refit(*held, aim);
        held->PCurve(refit(held->PCurve(), warps));
        if (held->IsCurveOnClosedSurface()) held->PCurve2(refit(held->PCurve2(), warps));
        error = std::max(error, refit.error());
    }
    return error;
}

}  // namespace bezkit::occt::detail
