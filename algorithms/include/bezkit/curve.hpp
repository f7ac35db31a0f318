#pragma once

#include <bezkit/detail/containers.hpp>
#include <bezkit/error.hpp>
#include <bezkit/interval.hpp>
#include <bezkit/point.hpp>

#include <span>

namespace bezkit {

/// The highest degree of a curve.
inline constexpr int max_degree = 500;

namespace detail {
struct CurveAccess;
}

/// A Bézier curve in the plane or in space, polynomial or rational, over any interval.
/// A curve that exists is valid. Up to degree 7 it does not allocate.
template <std::size_t Dim>
class Curve {
    static_assert(Dim == 2 || Dim == 3, "a curve lies in the plane or in space");

public:
    static constexpr std::size_t dimension = Dim;

    /// Takes braced lists or contiguous containers. Without weights, or with equal ones, the curve
    /// is polynomial. Throws InvalidCurve unless there are 1 to `max_degree` + 1 finite points, no
    /// weights or a positive one for each point, and a finite interval that is not empty.
    explicit Curve(detail::List<Point<Dim>> points, detail::List<double> weights = {},
                   Interval interval = {});

    int degree() const { return static_cast<int>(points_.size()) - 1; }
    bool is_rational() const { return !weights_.empty(); }
    Interval interval() const { return interval_; }

    std::span<const Point<Dim>> points() const { return {points_.data(), points_.size()}; }

    /// Empty for a polynomial curve.
    std::span<const double> weights() const { return {weights_.data(), weights_.size()}; }

    /// 1 for a polynomial curve.
    double weight(std::size_t i) const { return is_rational() ? weights_[i] : 1.0; }

    const Point<Dim>& start() const { return points_.front(); }
    const Point<Dim>& end() const { return points_.back(); }

    /// The point at `t`, exact at both ends. Outside the interval the curve's formula is continued.
    [[gnu::always_inline]] Point<Dim> operator()(double t) const {
        const double u = interval_.fraction(t);
        if (points_.size() != 4 || is_rational()) return point_at_fraction(u);
        // Summing offsets from the nearer end keeps every digit far from the origin.
        const Point<Dim>* p = points_.data();
        const std::size_t near = 3 * static_cast<std::size_t>(u > 0.5);
        const double s = 1 - u;
        const double far_share = u < s ? u : s;
        const double inner = 3 * s * u;
        return p[near] + (inner * s * (p[1] - p[near]) + inner * u * (p[2] - p[near]) +
                          far_share * far_share * far_share * (p[3 - near] - p[near]));
    }

    friend bool operator==(const Curve&, const Curve&) = default;

private:
    friend struct detail::CurveAccess;

    [[gnu::always_inline]] Curve(std::size_t points, std::size_t weights, Interval interval,
                                 boost::container::default_init_t unset)
        : points_(points, unset), weights_(weights, unset), interval_(interval) {}

    Point<Dim> point_at_fraction(double u) const;

    detail::SmallVector<Point<Dim>> points_;
    detail::SmallVector<double> weights_;
    Interval interval_;
};

using Curve2 = Curve<2>;
using Curve3 = Curve<3>;

extern template class Curve<2>;
extern template class Curve<3>;

/// The image under an affine map from point to point, which may change the dimension.
template <std::size_t Dim, class Map>
auto transform(const Curve<Dim>& curve, const Map& map) {
    using Image = decltype(map(curve.start()));
    detail::SmallVector<Image> points;
    for (const Point<Dim>& point : curve.points()) points.push_back(map(point));
    return Curve<std::tuple_size_v<decltype(Image::coordinates)>>(points, curve.weights(),
                                                                  curve.interval());
}

/// The diagonal of the control points' box: the scale for tolerances, wherever the curve lies.
template <std::size_t Dim>
double extent(const Curve<Dim>& curve);

}  // namespace bezkit
