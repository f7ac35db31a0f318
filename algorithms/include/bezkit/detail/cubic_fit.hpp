#pragma once

#include <bezkit/reduce.hpp>

#include <functional>
#include <vector>

namespace bezkit::detail {

/// The fault lies with the tolerance that was asked for, not with the curve.
class ToleranceTooFine : public InvalidArgument {
public:
    using InvalidArgument::InvalidArgument;
};

/// A curve that can only be evaluated. Its functions throw Undefined where it has no value.
template <std::size_t Dim>
struct SampledCurve {
    std::function<Point<Dim>(double)> point;
    std::function<Point<Dim>(double)> derivative;
    /// The ends of its range, and between them the parameters at which it may not be smooth.
    std::vector<double> breaks;
};

/// Cubics with the curve's own parameter, and its points and derivatives at their ends. The
/// deviation is positive, and is the largest sampled distance with a margin for what lies between
/// the samples. Throws NotConverged where the curve jumps.
template <std::size_t Dim>
Approximation<Dim> fit_cubics(const SampledCurve<Dim>& curve, double tolerance);

}  // namespace bezkit::detail
