#pragma once

#include "approximate/point_list.hpp"

namespace bezkit::detail {

/// A first smooth curve through a stretch of points without corners. It gives each point a
/// parameter, and says where a fit may run between the points.
template <std::size_t Dim>
class Guide {
public:
    struct Sample {
        double t;
        Point<Dim> point;
        /// Of length 1, or 0 where the points turn back.
        Point<Dim> tangent;
        /// How far from here a fit may pass, on top of its tolerance: 0 for a given point.
        double slack = 0;
    };

    /// The curve skips points nearer than `reach` to the last that it took. A closed list ends in
    /// its first point.
    Guide(const Points<Dim>& points, bool closed, double reach);

    bool is_closed() const { return closed_; }
    /// The parameter runs from 0 to this, which is about the length.
    double length() const { return nodes_.back().t; }
    /// The given points by ascending parameter, from the first to the last.
    const std::vector<Sample>& samples() const { return samples_; }

    Sample at(double t) const;

private:
    bool closed_;
    /// The points that the curve passes through.
    std::vector<Sample> nodes_;
    std::vector<Sample> samples_;
};

}  // namespace bezkit::detail
