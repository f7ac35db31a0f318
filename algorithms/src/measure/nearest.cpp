// The nearest point. The squared distance is a rational Bézier function. Its control values bound
// it, and show where it has one minimum at most, so the curve is halved until each piece is too far
// or that simple. It ends because a short enough piece is level to rounding, and at `max_halvings`
// at the latest.

#include <bezkit/nearest.hpp>

#include <optional>

#include "curve/point_and_derivatives.hpp"
#include "curve/subdivision.hpp"
#include "measure/control_box.hpp"
#include "measure/quadratic_values.hpp"
#include "numeric/newton.hpp"
#include "numeric/quintic.hpp"
#include "numeric/rounding.hpp"

namespace bezkit {
namespace {

using detail::Shape;

/// For cubics and conics: a quintic with the sign of the distance's slope, in powers of u - 1/2.
template <std::size_t Dim>
std::optional<detail::Quintic> slope_quintic(const Curve<Dim>& piece) {
    const std::span<const Point<Dim>> p = piece.points();
    if (p.size() == 4 && !piece.is_rational()) {
        const Point<Dim> a = 0.125 * (p[0] + p[3]) + 0.375 * (p[1] + p[2]);
        const Point<Dim> b = 0.75 * ((p[3] - p[0]) + (p[2] - p[1]));
        const Point<Dim> c = 1.5 * ((p[3] - p[2]) - (p[1] - p[0]));
        const Point<Dim> d = (p[3] - p[0]) - 3 * (p[2] - p[1]);
        return {{dot(a, b), dot(b, b) + 2 * dot(a, c), 3 * (dot(a, d) + dot(b, c)),
                 4 * dot(b, d) + 2 * dot(c, c), 5 * dot(c, d), 3 * dot(d, d)}};
    }
    if (p.size() != 3) return {};
    const auto powers = [](const Point<Dim>& first, const Point<Dim>& middle,
                           const Point<Dim>& last) {
        return std::array{0.25 * (first + last) + 0.5 * middle, last - first,
                          (first + last) - 2 * middle};
    };
    const std::array w{piece.weight(0), piece.weight(1), piece.weight(2)};
    const auto [a, b, c] = powers(w[0] * p[0], w[1] * p[1], w[2] * p[2]);
    const auto [d, e, f] = powers(2 * w[0] * w[1] * (p[1] - p[0]), w[0] * w[2] * (p[2] - p[0]),
                                  2 * w[1] * w[2] * (p[2] - p[1]));
    return {{dot(a, d), dot(a, e) + dot(b, d), dot(a, f) + dot(b, e) + dot(c, d),
             dot(b, f) + dot(c, e), dot(c, f), 0}};
}

/// The fraction at the bottom of a piece whose distance from the origin falls and then rises.
template <std::size_t Dim>
double valley_floor(const Curve<Dim>& piece) {
    const auto slope = [&](double u) {
        const auto [point, first, second] = detail::point_and_derivatives(piece, u);
        return detail::ValueAndSlope{dot(point, first), dot(first, first) + dot(point, second)};
    };
    return detail::solve_rising(slope, {}, 0.5);
}

/// Visits a path's local minima in order, with the target at the origin.
template <std::size_t Dim>
class Search {
public:
    Search(std::span<const Curve<Dim>> segments, const Point<Dim>& target) : target_(target) {
        if (!detail::is_finite(target)) throw InvalidArgument("the point is not finite");
        if (segments.size() == 1) return;
        for (const Curve<Dim>& segment : segments) {
            ceiling_ = std::min({ceiling_, detail::safe_norm(segment.start() - target),
                                 detail::safe_norm(segment.end() - target)});
        }
    }

    /// The end needs no look if the next segment starts there.
    void visit(const Curve<Dim>& segment, bool with_end) {
        const Box<Dim> hull = detail::control_box(segment);
        unit_ =
            std::max({detail::max_norm(hull.min - target_), detail::max_norm(hull.max - target_),
                      std::numeric_limits<double>::min()});
        noise_ = detail::epsilon * (2 * detail::max_norm(segment.start()) + 10 * unit_);
        if (ceiling_ < detail::infinity &&
            detail::distance_to_box(target_, hull) > ceiling_ + noise_)
            return;
        segment_ = &segment;
        const Curve<Dim> local = detail::localised(segment, target_, unit_);
        if (!visit_at_once(local)) {
            ceiling_ = std::min(ceiling_, unit_ * std::min(norm(local.start()), norm(local.end())));
            visit_piece(local, {}, 0);
        }
        if (with_end) offer(1, local.end());
    }

    Nearest<Dim> result() const {
        if (best_segment_ == nullptr) throw Undefined("the distance is too large for a double");
        const double t = best_segment_->interval().at(best_fraction_);
        const Point<Dim> point = (*best_segment_)(t);
        return {t, point, detail::safe_norm(point - target_)};
    }

private:
    /// The usual curves in the usual positions need no halving. False for the others.
    bool visit_at_once(const Curve<Dim>& local) {
        const std::optional<detail::Quintic> slope = slope_quintic(local);
        detail::Rises minima;
        if (!slope || !detail::find_rises(*slope, minima)) return false;
        if (minima.starts_positive) offer(0, local.start());
        for (std::size_t i = 0; i < minima.count; ++i) offer(minima.at[i], local(minima.at[i]));
        return true;
    }

    void visit_piece(const Curve<Dim>& piece, Interval range, int depth) {
        const auto squares = detail::squared_distances(piece);
        const auto [least, most] = std::minmax_element(squares.begin(), squares.end());
        const double floor = unit_ * std::sqrt(std::max(*least - 4 * detail::epsilon * *most, 0.0));
        if (floor > ceiling_ + noise_) return;
        const bool level = unit_ * std::sqrt(*most) - floor <= noise_;
        const Shape shape =
            level ? Shape::rising
                  : detail::shape_of(squares.size(), [&](std::size_t i) { return squares[i]; });
        if (shape == Shape::wavy) {
            const auto [left, right] = detail::halve(piece, depth);
            ceiling_ = std::min(ceiling_, unit_ * norm(left.end()));
            visit_piece(left, {range.start, range.at(0.5)}, depth + 1);
            visit_piece(right, {range.at(0.5), range.end}, depth + 1);
        } else if (shape == Shape::valley) {
            const double u = valley_floor(piece);
            offer(range.at(u), piece(u));
        } else if (shape != Shape::falling) {
            offer(range.start, piece.start());
        }
    }

    void offer(double fraction, const Point<Dim>& offset) {
        const double distance = unit_ * norm(offset);
        ceiling_ = std::min(ceiling_, distance);
        if (!(distance < best_distance_ - noise_)) return;
        best_distance_ = distance;
        best_segment_ = segment_;
        best_fraction_ = fraction;
    }

    Point<Dim> target_;
    /// The least distance of any point seen, local minimum or not.
    double ceiling_ = detail::infinity;

    const Curve<Dim>* segment_ = nullptr;
    double unit_ = 1;
    double noise_ = 0;

    const Curve<Dim>* best_segment_ = nullptr;
    double best_fraction_ = 0;
    double best_distance_ = detail::infinity;
};

template <std::size_t Dim>
Nearest<Dim> nearest_of(std::span<const Curve<Dim>> segments, const Point<Dim>& target) {
    Search<Dim> search(segments, target);
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const bool last = i + 1 == segments.size();
        search.visit(segments[i], last || segments[i].end() != segments[i + 1].start());
    }
    return search.result();
}

}  // namespace

template <std::size_t Dim>
Nearest<Dim> nearest(const Curve<Dim>& curve, const Point<Dim>& target) {
    return nearest_of<Dim>({&curve, 1}, target);
}

template <std::size_t Dim>
Nearest<Dim> nearest(const Path<Dim>& path, const Point<Dim>& target) {
    return nearest_of<Dim>(path.segments(), target);
}

template Nearest<2> nearest(const Curve2&, const Point2&);
template Nearest<3> nearest(const Curve3&, const Point3&);
template Nearest<2> nearest(const Path2&, const Point2&);
template Nearest<3> nearest(const Path3&, const Point3&);

}  // namespace bezkit
