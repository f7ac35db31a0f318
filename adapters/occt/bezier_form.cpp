// Bézier curves and paths as OCCT's Bézier curves and splines, and back.

#include "occt/bezier_form.hpp"

#include <bezkit/detail/gaps.hpp>
#include <bezkit/elevate.hpp>
#include <bezkit/occt.hpp>
#include <bezkit/reparameterise.hpp>

#include <fmt/format.h>

#include <algorithm>

#include "occt/exceptions.hpp"
#include "occt/points.hpp"

namespace bezkit::occt {
namespace {

template <std::size_t Dim>
using Poles = NCollection_Array1<decltype(detail::to_gp(Point<Dim>{}))>;

void check_degree(int degree) {
    if (degree < 1 || degree > detail::highest_degree) {
        throw Undefined(
            fmt::format("OCCT holds curves of degree 1 to {}, and this one has degree {}",
                        detail::highest_degree, degree));
    }
}

template <std::size_t Dim, class Bezier>
Curve<Dim> read_bezier(const Handle(Bezier) & curve) {
    if (curve.IsNull()) throw InvalidArgument("the curve is a null handle");
    std::vector<Point<Dim>> points;
    std::vector<double> weights;
    for (int i = 1; i <= curve->NbPoles(); ++i) {
        points.push_back(detail::to_point(curve->Pole(i)));
        if (curve->IsRational()) weights.push_back(curve->Weight(i));
    }
    return Curve<Dim>(points, weights);
}

template <class Bezier, std::size_t Dim>
Handle(Bezier) make_bezier(const Curve<Dim>& curve) {
    check_degree(curve.degree());
    Poles<Dim> poles(1, curve.degree() + 1);
    NCollection_Array1<double> weights(1, curve.degree() + 1);
    for (int i = 0; i <= curve.degree(); ++i) {
        poles(i + 1) = detail::to_gp(curve.points()[i]);
        weights(i + 1) = curve.weight(i);
    }
    return detail::catching_occt_errors<Undefined>(
        "making a Bézier curve", [&]() -> Handle(Bezier) {
            return curve.is_rational() ? new Bezier(poles, weights) : new Bezier(poles);
        });
}

/// A spline's segments share the weight at their joint, so each is scaled by the one before it.
/// Where that would run away, equal end weights stop it, at the price of the inner parameter.
template <std::size_t Dim>
Curve<Dim> to_follow(double joint_weight, const Curve<Dim>& segment) {
    const double last = joint_weight * segment.weight(segment.degree()) / segment.weight(0);
    return 1e-30 < last && last < 1e30 ? segment : standardise(segment).curve;
}

template <class Spline, std::size_t Dim>
Handle(Spline) make_spline(const Path<Dim>& path) {
    const int degree = std::max(path.degree(), 1);
    check_degree(degree);
    const int count = static_cast<int>(path.segments().size());
    if (count > 1) {
        if (const auto stretches = bezkit::detail::connected_stretches(path);
            stretches.size() > 1) {
            throw Undefined(fmt::format("one spline cannot hold the gap of {:.3g} at t = {}",
                                        distance(stretches[0].end(), stretches[1].start()),
                                        stretches[0].interval().end));
        }
    }
    Poles<Dim> poles(1, count * degree + 1);
    NCollection_Array1<double> weights(1, poles.Length());
    NCollection_Array1<double> knots(1, count + 1);
    NCollection_Array1<int> multiplicities(1, count + 1);
    multiplicities.Init(degree);
    multiplicities.ChangeFirst() = multiplicities.ChangeLast() = degree + 1;
    poles(1) = detail::to_gp(path.start());
    weights(1) = path.segments().front().weight(0);
    knots(1) = path.interval().start;
    for (int s = 0; s < count; ++s) {
        const int joint = s * degree + 1;
        const Curve<Dim> segment =
            to_follow(weights(joint), elevate_to(path.segments()[s], degree));
        const double scale = weights(joint) / segment.weight(0);
        for (int i = 1; i <= degree; ++i) {
            poles(joint + i) = detail::to_gp(segment.points()[i]);
            weights(joint + i) = segment.weight(i) * scale;
        }
        knots(s + 2) = segment.interval().end;
    }
    return detail::catching_occt_errors<Undefined>("making a spline", [&]() -> Handle(Spline) {
        return path.is_rational() ? new Spline(poles, weights, knots, multiplicities, degree)
                                  : new Spline(poles, knots, multiplicities, degree);
    });
}

}  // namespace

Curve3 from_geom(const Handle(Geom_BezierCurve) & curve) {
    return read_bezier<3>(curve);
}

Curve2 from_geom(const Handle(Geom2d_BezierCurve) & curve) {
    return read_bezier<2>(curve);
}

Handle(Geom_BezierCurve) to_geom(const Curve3& curve) {
    return make_bezier<Geom_BezierCurve>(curve);
}

Handle(Geom2d_BezierCurve) to_geom(const Curve2& curve) {
    return make_bezier<Geom2d_BezierCurve>(curve);
}

Handle(Geom_BSplineCurve) to_bspline(const Path3& path) {
    return make_spline<Geom_BSplineCurve>(path);
}

Handle(Geom2d_BSplineCurve) to_bspline(const Path2& path) {
    return make_spline<Geom2d_BSplineCurve>(path);
}

}  // namespace bezkit::occt
