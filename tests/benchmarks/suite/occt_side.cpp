#include <bezkit/occt.hpp>

#include <BndLib_Add2dCurve.hxx>
#include <BndLib_Add3dCurve.hxx>
#include <Bnd_Box.hxx>
#include <Bnd_Box2d.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <Geom2dAPI_InterCurveCurve.hxx>
#include <Geom2dAPI_ProjectPointOnCurve.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <GeomAPI_ProjectPointOnCurve.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <GeomLProp_CLProps.hxx>

#include "contest.hpp"

namespace bezkit::bench {
namespace {

Point2 from_gp(const gp_Pnt2d& point) {
    return {point.X(), point.Y()};
}

Point3 from_gp(const gp_Pnt& point) {
    return {point.X(), point.Y(), point.Z()};
}

/// Evaluates through the adaptor, whose cached power basis is OCCT's fastest route.
template <std::size_t Dim, class Bezier, class Adaptor, class Pnt>
class Occt {
public:
    static constexpr const char* name = "occt";

    explicit Occt(const Curve<Dim>& curve) : curve_(occt::to_geom(curve)), adaptor_(curve_) {}

    static Point<Dim> middle(const Handle(Bezier) & part) { return from_gp(part->Value(0.5)); }

    Point<Dim> point(double t) const {
        Pnt result;
        adaptor_.D0(t, result);
        return from_gp(result);
    }
    void points(Batch& into) const {
        for (std::size_t i = 0; i < batch_size; ++i) into.set(i, point(into.t[i]));
    }

    Handle(Bezier) trim(double start, double end) const {
        Handle(Bezier) part = copy();
        part->Segment(start, end);
        return part;
    }
    std::array<Handle(Bezier), 2> split(double t) const { return {trim(0, t), trim(t, 1)}; }
    Handle(Bezier) elevate() const {
        Handle(Bezier) higher = copy();
        higher->Increase(curve_->Degree() + 1);
        return higher;
    }
    Handle(Bezier) reverse() const { return Handle(Bezier)::DownCast(curve_->Reversed()); }

    /// OCCT's tolerance is absolute.
    double length(double about) const {
        return GCPnts_AbscissaPoint::Length(adaptor_, length_tolerance * about);
    }

protected:
    Handle(Bezier) copy() const { return Handle(Bezier)::DownCast(curve_->Copy()); }

    /// A projection finds only the feet of perpendiculars, so a careful user also tries the ends.
    template <class Projection>
    double best_of(const Projection& projection, const Pnt& target) const {
        const double to_start = target.Distance(curve_->Pole(1));
        const double to_end = target.Distance(curve_->Pole(curve_->NbPoles()));
        if (projection.NbPoints() > 0 && projection.LowerDistance() < std::min(to_start, to_end)) {
            return projection.LowerDistanceParameter();
        }
        return to_start <= to_end ? 0 : 1;
    }

    Handle(Bezier) curve_;
    Adaptor adaptor_;
};

class SpaceOcct : public Occt<3, Geom_BezierCurve, GeomAdaptor_Curve, gp_Pnt> {
public:
    explicit SpaceOcct(const Curve3& curve) : Occt(curve), properties_(curve_, 2, 1e-9) {
        projection_->Init(curve_, 0, 1);
    }

    void curvatures(Batch& into) {
        for (std::size_t i = 0; i < batch_size; ++i) {
            properties_.SetParameter(into.t[i]);
            into.out[0][i] = properties_.Curvature();
        }
    }
    double nearest(const Point3& target) {
        const gp_Pnt point(target[0], target[1], target[2]);
        projection_->Perform(point);
        return best_of(*projection_, point);
    }
    Box3 bounds() const {
        Bnd_Box box;
        BndLib_Add3dCurve::AddOptimal(adaptor_, 0, box);
        return {from_gp(box.CornerMin()), from_gp(box.CornerMax())};
    }

private:
    GeomLProp_CLProps properties_;
    /// It points into itself, so it must not move.
    std::unique_ptr<GeomAPI_ProjectPointOnCurve> projection_ =
        std::make_unique<GeomAPI_ProjectPointOnCurve>();
};

class PlaneOcct : public Occt<2, Geom2d_BezierCurve, Geom2dAdaptor_Curve, gp_Pnt2d> {
public:
    using Occt::Occt;

    Point2 second_derivative(double t) const {
        gp_Pnt2d point;
        gp_Vec2d first;
        gp_Vec2d second;
        adaptor_.D2(t, point, first, second);
        return {second.X(), second.Y()};
    }
    /// The plane projection cannot be kept for another point.
    double nearest(const Point2& target) const {
        const gp_Pnt2d point(target[0], target[1]);
        return best_of(Geom2dAPI_ProjectPointOnCurve(point, curve_), point);
    }
    Box2 bounds() const {
        Bnd_Box2d box;
        BndLib_Add2dCurve::AddOptimal(curve_, 0, 1, 0, box);
        Box2 result{};
        box.Get(result.min[0], result.min[1], result.max[0], result.max[1]);
        return result;
    }
    Meetings intersect(const PlaneOcct& other) const { return parameters({curve_, other.curve_}); }
    Meetings self_intersections() const { return parameters({curve_}); }

private:
    static Meetings parameters(const Geom2dAPI_InterCurveCurve& found) {
        Meetings meetings;
        for (int i = 1; i <= found.NbPoints(); ++i) {
            const IntRes2d_IntersectionPoint& point = found.Intersector().Point(i);
            meetings.push_back({point.ParamOnFirst(), point.ParamOnSecond()});
        }
        return meetings;
    }
};

const Group group(
    [] {
        add_contests<SpaceOcct, 3>();
        add_contests<PlaneOcct, 2>();
    },
    1);

}  // namespace
}  // namespace bezkit::bench
