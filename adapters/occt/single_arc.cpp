#include "occt/single_arc.hpp"

#include <bezkit/basis.hpp>

#include <BRepAdaptor_Curve.hxx>

#include "occt/points.hpp"

// Let p(t) be the straight line from exp(-ia) to exp(ia) in the complex plane. Then (p / |p|)^n
// runs along the unit circle from -na to na. For even n it is rational: the numerator has the
// Bernstein coefficients exp(ia(2j - n)), and the denominator is a power of the quadratic |p|².

namespace bezkit::occt::detail {
namespace {

/// The Bernstein coefficients of |p|^degree. Those of |p|² are 1, cos 2a and 1.
std::vector<double> arc_weights(int degree, double a) {
    std::vector<double> weights(degree + 1);
    weights[0] = 1;
    for (int done = 0; done < degree; done += 2) {
        for (int j = done + 2; j > 0; --j) {
            weights[j] += 2 * std::cos(2 * a) * weights[j - 1] + (j > 1 ? weights[j - 2] : 0);
        }
    }
    for (int j = 0; j <= degree; ++j) weights[j] /= binomial(degree, j);
    return weights;
}

}  // namespace

Curve3 single_arc(const TopoDS_Edge& edge, const Path3& quadratics) {
    const Interval angles = quadratics.interval();
    gp_Pnt middle;
    gp_Vec along, inwards;
    BRepAdaptor_Curve(edge).D2(angles.at(0.5), middle, along, inwards);

    const int degree = 2 * static_cast<int>(quadratics.segments().size());
    const double a = angles.length() / (2 * degree);
    const std::vector<double> weights = arc_weights(degree, a);
    std::vector<Point3> points{quadratics.start()};
    for (int j = 1; j < degree; ++j) {
        const double angle = a * (2 * j - degree);
        points.push_back(to_point(middle) +
                         (std::sin(angle) / weights[j] * to_point(along) +
                          (1 - std::cos(angle) / weights[j]) * to_point(inwards)));
    }
    points.push_back(quadratics.end());
    return Curve3(points, weights, angles);
}

double angle_at(const Curve3& arc, double t) {
    const Interval angles = arc.interval();
    const double reach = std::tan(angles.length() / (2 * arc.degree()));
    return angles.at(0.5) + arc.degree() * std::atan((2 * angles.fraction(t) - 1) * reach);
}

double hyperbolic_angle_at(const Curve3& arc, double t) {
    const Interval angles = arc.interval();
    const double reach = std::tanh(angles.length() / 4);
    return angles.at(0.5) + 2 * std::atanh((2 * angles.fraction(t) - 1) * reach);
}

}  // namespace bezkit::occt::detail
