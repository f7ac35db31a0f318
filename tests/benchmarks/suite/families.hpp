#pragma once

#include <bezkit/curve.hpp>

#include <string>
#include <vector>

namespace bezkit::bench {

/// A curve over [0, 1], with what the operations are asked about it.
template <std::size_t Dim>
struct Case {
    Curve<Dim> curve;
    /// Strictly inside the interval.
    double t;
    Point<Dim> target;
    /// What errors are measured against: half the side of the cube that holds the control points.
    double size;
    /// For the libraries that take an absolute tolerance.
    double length;
};

/// The same cases for every library. A row is named OPERATION/FAMILY.
template <std::size_t Dim>
struct Family {
    /// "3" for space cubics, "rational-2", "plane-10", or "file" for the segments of a real file.
    std::string name;
    std::vector<Case<Dim>> cases;
};

template <std::size_t Dim>
const std::vector<Family<Dim>>& families();
template <>
const std::vector<Family<2>>& families();
template <>
const std::vector<Family<3>>& families();

}  // namespace bezkit::bench
