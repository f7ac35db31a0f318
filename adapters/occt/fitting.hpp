#pragma once

#include <bezkit/reduce.hpp>

#include <GeomAbs_Shape.hxx>
#include <NCollection_Array1.hxx>

#include <functional>
#include <vector>

namespace bezkit::occt::detail {

/// The fault lies with the tolerance that was asked for, not with the curve.
class ToleranceTooFine : public InvalidArgument {
public:
    using InvalidArgument::InvalidArgument;
};

/// A curve that can only be evaluated.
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

/// An adaptor's range, cut where its curve is not smooth.
template <class Adaptor>
std::vector<double> breaks_of(const Adaptor& adaptor) {
    NCollection_Array1<double> breaks(1, adaptor.NbIntervals(GeomAbs_CN) + 1);
    adaptor.Intervals(breaks, GeomAbs_CN);
    const Interval range{adaptor.FirstParameter(), adaptor.LastParameter()};
    std::vector<double> result{range.start};
    for (const double t : breaks) {
        const double least = 1e-9 * range.length();
        if (t > result.back() + least && t < range.end - least) result.push_back(t);
    }
    result.push_back(range.end);
    return result;
}

}  // namespace bezkit::occt::detail
