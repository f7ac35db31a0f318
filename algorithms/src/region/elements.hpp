#pragma once

#include "region/loop.hpp"

namespace bezkit::detail {

/// A curve whose offset is known: a line, a circular arc, or a cubic for `offset_of_cubic`. Its
/// degree says which.
struct Element {
    Side side;
    /// The unit vectors to its right, at its start and its end.
    Point2 first_normal;
    Point2 last_normal;
    /// Whether it starts at a joint of the input, and not inside one of its curves.
    bool starts_at_joint;
};

/// An offset's distance, which is positive, and how its tolerance is shared out.
struct OffsetBudget {
    double distance;
    /// For the cubics that stand for other curves and for offsets, both together.
    double fitting;
    /// What is smaller than this has no shape of its own.
    double snap;
};

/// The sides as elements, without those that are within `snap` of a point.
std::vector<Element> elements_of(const std::vector<Side>& sides, const OffsetBudget& budget);

}  // namespace bezkit::detail
