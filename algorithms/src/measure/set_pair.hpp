#pragma once

#include <bezkit/distance.hpp>
#include <bezkit/path_index.hpp>

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

// What the searches for the least and the greatest distance have in common.

namespace bezkit::detail {

/// A first look at a few parts gives a distance that rules out most of the others.
inline constexpr std::array<std::size_t, 2> seed_strides{64, 1};

/// Where on which part of a set.
struct PartPlace {
    std::size_t part;
    double u;
};

/// A place in each set, and their distance.
struct PlacePair {
    std::array<PartPlace, 2> places;
    double distance;
};

/// Two sets of paths as parts: curves over [0, 1] with even weights, so that a parameter is as fine
/// as a coordinate, and scaled by a power of two, so that no square leaves a double's range. Sides
/// 0 and 1 are the sets. Lengths are scaled everywhere but in `result`.
template <std::size_t Dim>
class SetPair {
public:
    SetPair(const std::vector<Path<Dim>>& first, const std::vector<Path<Dim>>& second,
            std::optional<double> tolerance);

    std::size_t count(int side) const { return origins_[side].size(); }
    const Curve<Dim>& part(int side, std::size_t i) const {
        return indices_[side].paths()[i].segments().front();
    }

    /// A place of `side`, with the nearest place of the other side.
    PlacePair with_nearest(int side, PartPlace place) const;

    /// Bounds that are this near a distance need no more work. It is at least the rounding.
    double goal() const { return goal_; }
    double rounding() const { return rounding_; }

    /// Counts work, in units of about one product of control points.
    void spend(double work) { work_left_ -= work; }
    bool has_work_left() const { return work_left_ > 0; }

    /// The true value lies between the pair's distance and `bound`.
    Separation<Dim> result(const PlacePair& pair, double bound) const;

private:
    /// A part is the stretch `range` of its path, reweighted by `factor`.
    struct Origin {
        std::size_t path;
        Interval range;
        double factor;
    };

    void add_side(const std::vector<Path<Dim>>& paths);

    std::vector<PathIndex<Dim>> indices_;
    std::vector<std::vector<Origin>> origins_;
    double unit_ = 1;
    double rounding_ = 0;
    double goal_ = 0;
    double work_left_ = 0;
};

template <std::size_t Dim>
Separation<Dim> search_least(SetPair<Dim> sets);
template <std::size_t Dim>
Separation<Dim> search_greatest(SetPair<Dim> sets);

/// The next `u` of `a` in Newton's method for a stationary distance between a(u) and `b`, where
/// b(v) is nearest to a(u). It stays within the interval of `a`.
template <std::size_t Dim>
double towards_stationary(const Curve<Dim>& a, double u, const Curve<Dim>& b, double v);

/// No point of the curve is farther than this from the line segment.
template <std::size_t Dim>
double reach_from_segment(const Curve<Dim>& curve, const Point<Dim>& start, const Point<Dim>& end);

}  // namespace bezkit::detail
