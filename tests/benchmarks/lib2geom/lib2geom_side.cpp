#include <2geom/bezier-curve.h>

#include "contest.hpp"

namespace bezkit::bench {
namespace {

using Polynomials = Geom::D2<Geom::Bezier>;

Point2 from_2geom(const Geom::Point& point) {
    return {point.x(), point.y()};
}

Geom::BezierCurve to_2geom(const Curve2& curve) {
    const Geom::Bezier zero{Geom::Bezier::Order(curve.degree())};
    Polynomials polynomials(zero, zero);
    for (unsigned i = 0; i < curve.points().size(); ++i) {
        for (unsigned k = 0; k < 2; ++k) polynomials[k][i] = curve.points()[i][k];
    }
    return Geom::BezierCurve(polynomials);
}

/// Works on the curve's two polynomials where that spares lib2geom an allocation.
class Lib2geom {
public:
    static constexpr const char* name = "lib2geom";

    explicit Lib2geom(const Curve2& curve) : curve_(to_2geom(curve)) {}

    static Point2 middle(const Polynomials& part) { return from_2geom(part.valueAt(0.5)); }
    static double parameter(double root) { return root; }

    Point2 point(double t) const { return from_2geom(curve_.pointAt(t)); }
    void points(Batch& into) const {
        for (std::size_t i = 0; i < batch_size; ++i) into.set(i, point(into.t[i]));
    }
    Point2 second_derivative(double t) const {
        return from_2geom(curve_.pointAndDerivatives(t, 2)[2]);
    }

    std::array<Polynomials, 2> split(double t) const {
        std::array<Polynomials, 2> halves;
        for (unsigned k = 0; k < 2; ++k) axis(k).subdivide(t, &halves[0][k], &halves[1][k]);
        return halves;
    }
    Polynomials trim(double start, double end) const {
        return Geom::portion(curve_.fragment(), start, end);
    }
    Polynomials reverse() const { return Geom::reverse(curve_.fragment()); }
    Polynomials elevate() const { return {axis(0).elevate_degree(), axis(1).elevate_degree()}; }

    /// Its tolerance is absolute.
    double length(double about) const { return curve_.length(length_tolerance * about); }
    double nearest(const Point2& target) const {
        return curve_.nearestTime({target[0], target[1]});
    }
    Box2 bounds() const {
        const Geom::Rect box = curve_.boundsExact();
        return {from_2geom(box.min()), from_2geom(box.max())};
    }
    std::vector<double> roots() const { return curve_.roots(0, Geom::Y); }
    Polynomials hodograph() const { return {Geom::derivative(axis(0)), Geom::derivative(axis(1))}; }
    Meetings intersect(const Lib2geom& other) const {
        return parameters(curve_.intersect(other.curve_));
    }
    Meetings self_intersections() const { return parameters(curve_.intersectSelf()); }

private:
    static Meetings parameters(const std::vector<Geom::CurveIntersection>& found) {
        Meetings meetings;
        for (const Geom::CurveIntersection& one : found)
            meetings.push_back({one.first, one.second});
        return meetings;
    }

    const Geom::Bezier& axis(unsigned k) const { return curve_.fragment()[k]; }

    Geom::BezierCurve curve_;
};

const Group group(add_contests<Lib2geom, 2>, 2);

}  // namespace
}  // namespace bezkit::bench
