#pragma once

#include <bezkit/detail/chaining.hpp>

#include <vector>

namespace bezkit::formats::detail {

/// A line or a circular arc in a drawing, from where the one before it ends.
struct Bend {
    Point2 end;
    /// In radians, counter-clockwise; 0 for a line.
    double sweep = 0;
    double radius = 0;
};

struct Bends {
    Point2 start;
    std::vector<Bend> steps;
};

/// A chain of lines and arcs at z = 0, in as few bends as `widest_sweep` allows. An arc that starts
/// after a gap is stretched over it, which moves no point by more than `gap_leverage` gaps.
Bends bends_of(const bezkit::detail::Chain& chain, double widest_sweep);

inline constexpr double gap_leverage = 2;

}  // namespace bezkit::formats::detail
