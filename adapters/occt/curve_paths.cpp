// Each kind of OCCT's curves as a path, in the plane and in space.

#include "occt/curve_paths.hpp"

#include <bezkit/conic.hpp>
#include <bezkit/detail/loose_trim.hpp>

#include <Geom2dAdaptor_Curve.hxx>
#include <Geom2d_Circle.hxx>
#include <Geom2d_Ellipse.hxx>
#include <Geom2d_Hyperbola.hxx>
#include <Geom2d_Line.hxx>
#include <Geom2d_OffsetCurve.hxx>
#include <Geom2d_Parabola.hxx>
#include <Geom2d_TrimmedCurve.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Hyperbola.hxx>
#include <Geom_Line.hxx>
#include <Geom_OffsetCurve.hxx>
#include <Geom_Parabola.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <Precision.hxx>

#include <fmt/format.h>

#include <algorithm>

#include "occt/exceptions.hpp"
#include "occt/fitting.hpp"
#include "occt/points.hpp"

namespace bezkit::occt {
namespace {

using detail::to_point;

/// OCCT's classes for one dimension.
template <std::size_t Dim>
struct Classes {
    template <class Plane, class Space>
    using Either = std::conditional_t<Dim == 2, Plane, Space>;

    using Base = Either<Geom2d_Curve, Geom_Curve>;
    using Adaptor = Either<Geom2dAdaptor_Curve, GeomAdaptor_Curve>;
    using Trimmed = Either<Geom2d_TrimmedCurve, Geom_TrimmedCurve>;
    using Line = Either<Geom2d_Line, Geom_Line>;
    using Circle = Either<Geom2d_Circle, Geom_Circle>;
    using Ellipse = Either<Geom2d_Ellipse, Geom_Ellipse>;
    using Parabola = Either<Geom2d_Parabola, Geom_Parabola>;
    using Hyperbola = Either<Geom2d_Hyperbola, Geom_Hyperbola>;
    using Bezier = Either<Geom2d_BezierCurve, Geom_BezierCurve>;
    using Spline = Either<Geom2d_BSplineCurve, Geom_BSplineCurve>;
    using Offset = Either<Geom2d_OffsetCurve, Geom_OffsetCurve>;
};

NamedPath exact(const char* source, AnyPath path) {
    return {.path = std::move(path), .source = source};
}

/// An arc of a unit conic on the axes of `conic`. Either size may be zero, as OCCT allows.
template <class Conic>
auto on_axes(const Conic& conic, double x_size, double y_size, const Path2& unit) {
    const auto origin = to_point(conic.Location());
    const auto x_axis = to_point(conic.Position().XDirection()) * x_size;
    const auto y_axis = to_point(conic.Position().YDirection()) * y_size;
    return transform(unit,
                     [&](const Point2& p) { return origin + (p[0] * x_axis + p[1] * y_axis); });
}

template <std::size_t Dim, class Geom>
BSpline<Dim> without_knots(const Geom& curve) {
    BSpline<Dim> spline;
    spline.degree = curve.Degree();
    for (int i = 1; i <= curve.NbPoles(); ++i) {
        spline.points.push_back(to_point(curve.Pole(i)));
        if (curve.IsRational()) spline.weights.push_back(curve.Weight(i));
    }
    return spline;
}

template <std::size_t Dim, class Bezier>
Path<Dim> bezier_path(const Bezier& curve, Interval range) {
    BSpline<Dim> spline = without_knots<Dim>(curve);
    if (range == Interval{}) return Path<Dim>(Curve<Dim>(spline.points, spline.weights));
    spline.knots.resize(spline.points.size(), 0);
    spline.knots.resize(2 * spline.points.size(), 1);
    return bezkit::detail::loosely_trimmed(spline, range);
}

template <std::size_t Dim, class Spline>
Path<Dim> spline_path(const Spline& curve, Interval range) {
    BSpline<Dim> spline = without_knots<Dim>(curve);
    for (int i = 1; i <= curve.NbKnots(); ++i) {
        spline.knots.insert(spline.knots.end(), curve.Multiplicity(i), curve.Knot(i));
    }
    spline.periodic = curve.IsPeriodic();
    if (spline.periodic) {
        // OCCT counts poles from the last copy of the first knot, and we from the first copy.
        const auto shift = (curve.Multiplicity(1) - 1) % curve.NbPoles();
        std::rotate(spline.points.begin(), spline.points.end() - shift, spline.points.end());
        if (curve.IsRational()) {
            std::rotate(spline.weights.begin(), spline.weights.end() - shift, spline.weights.end());
        }
        spline.knots.resize(spline.points.size() + 1);
    }
    return bezkit::detail::loosely_trimmed(spline, range);
}

template <std::size_t Dim, class Base>
NamedPath fitted(const char* source, const Handle(Base) & curve, Interval range, double tolerance) {
    const typename Classes<Dim>::Adaptor adaptor(curve, range.start, range.end);
    auto [path, deviation] =
        detail::fit_cubics<Dim>({.point = [&](double t) { return to_point(curve->Value(t)); },
                                 .derivative = [&](double t) { return to_point(curve->DN(t, 1)); },
                                 .breaks = detail::breaks_of(adaptor)},
                                tolerance);
    return {.path = std::move(path), .source = source, .deviation = deviation};
}

template <std::size_t Dim, class Base>
NamedPath any_curve_path(const Handle(Base) & curve, Interval range, double tolerance) {
    using Kind = Classes<Dim>;
    constexpr Point2 origin{0, 0}, x{1, 0}, y{0, 1};
    detail::check_bounded(range);
    const Base* any = curve.get();
    if (const auto* trimmed = dynamic_cast<const typename Kind::Trimmed*>(any)) {
        return any_curve_path<Dim>(trimmed->BasisCurve(), range, tolerance);
    }
    if (const auto* line = dynamic_cast<const typename Kind::Line*>(any)) {
        const auto at = [&](double t) { return to_point(line->Value(t)); };
        return exact("line", Path<Dim>(Curve<Dim>({at(range.start), at(range.end)}, {}, range)));
    }
    if (const auto* circle = dynamic_cast<const typename Kind::Circle*>(any)) {
        return exact("circle", on_axes(*circle, circle->Radius(), circle->Radius(),
                                       elliptic_arc(origin, x, y, range)));
    }
    if (const auto* spline = dynamic_cast<const typename Kind::Spline*>(any)) {
        return exact("bspline", spline_path<Dim>(*spline, range));
    }
    if (const auto* bezier = dynamic_cast<const typename Kind::Bezier*>(any)) {
        return exact("bezier", bezier_path<Dim>(*bezier, range));
    }
    if (const auto* ellipse = dynamic_cast<const typename Kind::Ellipse*>(any)) {
        return exact("ellipse", on_axes(*ellipse, ellipse->MajorRadius(), ellipse->MinorRadius(),
                                        elliptic_arc(origin, x, y, range)));
    }
    if (const auto* branch = dynamic_cast<const typename Kind::Hyperbola*>(any)) {
        return exact("hyperbola", on_axes(*branch, branch->MajorRadius(), branch->MinorRadius(),
                                          hyperbolic_arc(origin, x, y, range)));
    }
    if (const auto* parabola = dynamic_cast<const typename Kind::Parabola*>(any);
        parabola != nullptr && parabola->Focal() > 0) {
        return exact("parabola", on_axes(*parabola, 1 / (4 * parabola->Focal()), 1,
                                         parabolic_arc(origin, x, y, range)));
    }
    const bool offset = dynamic_cast<const typename Kind::Offset*>(any) != nullptr;
    return fitted<Dim>(offset ? "offset" : "other", curve, range, tolerance);
}

template <class Base>
NamedPath whole_curve_path(const Handle(Base) & curve, double tolerance) {
    if (curve.IsNull()) throw InvalidArgument("the curve is a null handle");
    return detail::catching_occt_errors("converting a curve", [&] {
        return detail::curve_path(curve, {curve->FirstParameter(), curve->LastParameter()},
                                  tolerance);
    });
}

}  // namespace

bool detail::is_analytic(std::string_view source) {
    return source == "line" || source == "circle" || source == "ellipse" || source == "parabola" ||
           source == "hyperbola";
}

void detail::check_bounded(Interval range) {
    if (Precision::IsInfinite(range.start) || Precision::IsInfinite(range.end)) {
        throw Undefined("the curve is unbounded; trim it first");
    }
    if (!(range.start < range.end)) {
        throw Undefined(fmt::format("the curve's range [{}, {}] is empty", range.start, range.end));
    }
}

NamedPath detail::curve_path(const Handle(Geom_Curve) & curve, Interval range, double tolerance) {
    return any_curve_path<3>(curve, range, tolerance);
}

NamedPath detail::curve_path(const Handle(Geom2d_Curve) & curve, Interval range, double tolerance) {
    return any_curve_path<2>(curve, range, tolerance);
}

NamedPath to_path(const Handle(Geom_Curve) & curve, double tolerance) {
    return whole_curve_path(curve, tolerance);
}

NamedPath to_path(const Handle(Geom2d_Curve) & curve, double tolerance) {
    return whole_curve_path(curve, tolerance);
}

}  // namespace bezkit::occt
