#include "commands/compare/reference.hpp"

#include <bezkit/detail/extended.hpp>

#include <boost/math/quadrature/gauss.hpp>
#ifndef __SIZEOF_FLOAT128__
#include <boost/multiprecision/cpp_bin_float.hpp>
#endif

#include <numbers>

namespace bezkit::commands::detail::reference {
namespace {

#ifdef __SIZEOF_FLOAT128__
using Quad = __float128;
#else
using Quad = boost::multiprecision::cpp_bin_float_quad;
#endif
/// Searches and quadrature take thousands of evaluations, and 64 bits are enough for them.
using bezkit::detail::Extended;
// An Extended that is a class brings its own.
using std::abs, std::cos, std::sqrt;

template <class Real>
using Vector = std::array<Real, 3>;

template <class Real>
Real dot(const Vector<Real>& a, const Vector<Real>& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

template <class Real>
double root(Real square) {
    return static_cast<double>(sqrt(static_cast<Extended>(square)));
}

/// Homogeneous control points, relative to the curve's start.
template <class Real>
class Net {
public:
    using Row = std::vector<std::array<Real, 4>>;

    explicit Net(const Curve3& curve) : origin_(curve.start()) {
        for (int i = 0; i <= curve.degree(); ++i) {
            const Vector<Real> p = offset(curve.points()[i]);
            const Real w = curve.weight(i);
            row_.push_back({w * p[0], w * p[1], w * p[2], w});
        }
    }

    Vector<Real> offset(const Point3& point) const {
        return {Real(point[0]) - origin_[0], Real(point[1]) - origin_[1],
                Real(point[2]) - origin_[2]};
    }

    Point3 placed(const Vector<Real>& offset) const {
        Point3 point{};
        for (std::size_t k = 0; k < 3; ++k) point[k] = static_cast<double>(offset[k] + origin_[k]);
        return point;
    }

    std::size_t size() const { return row_.size(); }
    Vector<Real> control(std::size_t i) const {
        return {row_[i][0] / row_[i][3], row_[i][1] / row_[i][3], row_[i][2] / row_[i][3]};
    }

    std::vector<Point3> points() const {
        std::vector<Point3> result;
        for (std::size_t i = 0; i < size(); ++i) result.push_back(placed(control(i)));
        return result;
    }

    /// The offset and its two derivatives, by the defining sum and the quotient rule.
    std::array<Vector<Real>, 3> at(Real t) const {
        const auto h = sum<0>(t);
        const auto h1 = sum<1>(t);
        const auto h2 = sum<2>(t);
        std::array<Vector<Real>, 3> p{};
        for (std::size_t k = 0; k < 3; ++k) {
            p[0][k] = h[k] / h[3];
            p[1][k] = (h1[k] - h1[3] * p[0][k]) / h[3];
            p[2][k] = (h2[k] - 2 * h1[3] * p[1][k] - h2[3] * p[0][k]) / h[3];
        }
        return p;
    }

    Net part(Real from, Real to) const {
        Net result = *this;
        Row& row = result.row_;
        for (std::size_t level = 1; level < size(); ++level) {
            for (std::size_t i = size() - 1; i >= level; --i) row[i] = mix(row[i - 1], row[i], to);
        }
        for (std::size_t level = 1; level < size(); ++level) {
            for (std::size_t i = 0; i + level < size(); ++i)
                row[i] = mix(row[i], row[i + 1], from / to);
        }
        return result;
    }

    Net elevated() const {
        Net result = *this;
        result.row_.push_back(row_.back());
        for (std::size_t i = 1; i < size(); ++i) {
            result.row_[i] = mix(row_[i], row_[i - 1], Real(i) / Real(size()));
        }
        return result;
    }

private:
    static std::array<Real, 4> mix(std::array<Real, 4> a, const std::array<Real, 4>& b, Real t) {
        for (std::size_t k = 0; k < 4; ++k) a[k] = (1 - t) * a[k] + t * b[k];
        return a;
    }

    template <int Order>
    std::array<Real, 4> sum(Real t) const {
        const int degree = static_cast<int>(size()) - 1;
        std::array<Real, 4> total{};
        Real factor = Order == 0 ? 1 : Order == 1 ? degree : degree * (degree - 1);
        for (int i = 0; i <= degree - Order; ++i) {
            for (std::size_t k = 0; k < 4; ++k) {
                Real term = row_[i + Order][k];
                if (Order > 0) term -= Order * row_[i + Order - 1][k];
                if (Order > 1) term += row_[i][k];
                total[k] = total[k] * (1 - t) + factor * term;
            }
            factor *= t * (degree - Order - i) / (i + 1);
        }
        return total;
    }

    Point3 origin_;
    Row row_;
};

/// Where `slope` rises through zero, from samples that crowd towards the ends, then by bisection.
template <class Slope>
std::vector<Extended> minima(int degree, const Slope& slope) {
    const int count = 16 * degree;
    std::vector<Extended> found;
    Extended previous = 0;
    bool falling = slope(0) < 0;
    for (int i = 1; i <= count; ++i) {
        const Extended t = (1 - cos(Extended(std::numbers::pi) * i / count)) / 2;
        const bool falls = slope(t) < 0;
        if (falling && !falls) {
            Extended high = t;
            for (int step = 0; step < 50; ++step) {
                const Extended middle = (previous + high) / 2;
                (slope(middle) < 0 ? previous : high) = middle;
            }
            found.push_back(high);
        }
        previous = t;
        falling = falls;
    }
    return found;
}

template <class Speed>
Extended integral(const Speed& speed, Extended from, Extended to, Extended allowed, int halvings) {
    using Rule = boost::math::quadrature::gauss<Extended, 15>;
    const Extended middle = (from + to) / 2;
    const Extended halves =
        Rule::integrate(speed, from, middle) + Rule::integrate(speed, middle, to);
    if (halvings == 0 || abs(halves - Rule::integrate(speed, from, to)) <= allowed) return halves;
    return integral(speed, from, middle, allowed, halvings - 1) +
           integral(speed, middle, to, allowed, halvings - 1);
}

/// Raises `best` to the largest value of side * coordinate, which the control points bound.
void raise_to_maximum(const Net<Extended>& net, std::size_t axis, Extended side, Extended slack,
                      Extended& best) {
    const auto value = [&](std::size_t i) { return side * net.control(i)[axis]; };
    best = std::max({best, value(0), value(net.size() - 1)});
    for (std::size_t i = 1; i + 1 < net.size(); ++i) {
        if (value(i) <= best + slack) continue;
        const std::array halves{net.part(0, 0.5), net.part(0.5, 1)};
        // The more promising half comes first, so that the other is mostly ruled out.
        const std::size_t first = value(0) >= value(net.size() - 1) ? 0 : 1;
        raise_to_maximum(halves[first], axis, side, slack, best);
        raise_to_maximum(halves[1 - first], axis, side, slack, best);
        return;
    }
}

template <class Real>
Vector<Real> minus(const Vector<Real>& a, const Vector<Real>& b) {
    return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

}  // namespace

std::array<Point3, 3> derivatives(const Curve3& curve, double t) {
    const Net<Quad> net(curve);
    const auto p = net.at(t);
    std::array<Point3, 3> result{net.placed(p[0])};
    for (std::size_t k = 0; k < 3; ++k) {
        result[1][k] = static_cast<double>(p[1][k]);
        result[2][k] = static_cast<double>(p[2][k]);
    }
    return result;
}

double curvature(const Curve3& curve, double t) {
    const auto [p, v, a] = Net<Quad>(curve).at(t);
    const Vector<Quad> bend{v[1] * a[2] - v[2] * a[1], v[2] * a[0] - v[0] * a[2],
                            v[0] * a[1] - v[1] * a[0]};
    return root(dot(bend, bend) / (dot(v, v) * dot(v, v) * dot(v, v)));
}

std::vector<Point3> trimmed(const Curve3& curve, double from, double to) {
    return Net<Quad>(curve).part(from, to).points();
}

std::vector<Point3> elevated(const Curve3& curve) {
    return Net<Quad>(curve).elevated().points();
}

double length(const Curve3& curve, double t) {
    const Net<Extended> net(curve);
    const auto speed = [&](Extended u) {
        const auto p = net.at(u);
        return sqrt(dot(p[1], p[1]));
    };
    // The speed has a kink wherever it comes down to zero, and quadrature must not straddle one.
    std::vector<Extended> cuts = minima(curve.degree(), [&](Extended u) {
        const auto p = net.at(u);
        return dot(p[1], p[2]) + 1e-15 * dot(p[1], p[1]);
    });
    std::erase_if(cuts, [t](Extended cut) { return cut >= t; });
    cuts.push_back(t);
    Extended total = 0;
    Extended from = 0;
    for (const Extended to : cuts) {
        total += integral(speed, from, to, 1e-17 * curve.degree() * extent(curve), 40);
        from = to;
    }
    return static_cast<double>(total);
}

double signed_area(const Path3& loop) {
    const double allowed = 1e-17 * extent(loop) * extent(loop);
    Extended total = 0;
    for (const Curve3& segment : loop.segments()) {
        const Net<Extended> net(segment);
        const Extended axis = net.offset(loop.start())[0];
        const auto strip = [&](Extended u) {
            const auto p = net.at(u);
            return (p[0][0] - axis) * p[1][1];
        };
        total += integral(strip, 0, 1, allowed * segment.degree(), 20);
    }
    return static_cast<double>(total);
}

double distance_at(const Curve3& curve, double t, const Point3& target) {
    const Net<Quad> net(curve);
    const Vector<Quad> miss = minus(net.at(t)[0], net.offset(target));
    return root(dot(miss, miss));
}

double least_distance(const Curve3& curve, const Point3& target) {
    const Net<Extended> net(curve);
    double least = std::min(distance_at(curve, 0, target), distance_at(curve, 1, target));
    const auto slope = [&](Extended u) {
        const auto p = net.at(u);
        return dot(minus(p[0], net.offset(target)), p[1]);
    };
    for (const Extended t : minima(curve.degree(), slope)) {
        least = std::min(least, distance_at(curve, static_cast<double>(t), target));
    }
    return least;
}

Box3 bounds(const Curve3& curve) {
    const Net<Extended> net(curve);
    Vector<Extended> low{};
    Vector<Extended> high{};
    const Extended slack = 1e-17 * extent(curve);
    for (std::size_t axis = 0; axis < 3; ++axis) {
        raise_to_maximum(net, axis, 1, slack, high[axis]);
        raise_to_maximum(net, axis, -1, slack, low[axis]);
    }
    return {net.placed(minus({}, low)), net.placed(high)};
}

double crossing(const Curve3& curve, double t, const Point3& origin, const Point3& normal) {
    const Net<Quad> net(curve);
    const Vector<Quad> across{normal[0], normal[1], normal[2]};
    Quad u = t;
    for (int step = 0; step < 3; ++step) {
        const auto p = net.at(u);
        u -= dot(minus(p[0], net.offset(origin)), across) / dot(p[1], across);
    }
    return static_cast<double>(u);
}

}  // namespace bezkit::commands::detail::reference
