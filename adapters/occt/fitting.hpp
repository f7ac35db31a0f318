#pragma once

#include <bezkit/detail/cubic_fit.hpp>

#include <GeomAbs_Shape.hxx>
#include <NCollection_Array1.hxx>

#include <functional>
#include <vector>

#include "occt/exceptions.hpp"

namespace bezkit::occt::detail {

using bezkit::detail::ToleranceTooFine;

/// Fits cubics to a curve that OCCT evaluates.
template <std::size_t Dim>
Approximation<Dim> fit_cubics(const bezkit::detail::SampledCurve<Dim>& curve, double tolerance) {
    const auto caught = [](const std::function<Point<Dim>(double)>& value) {
        return [&value](double t) {
            return catching_occt_errors<Undefined>("evaluating it", [&] { return value(t); });
        };
    };
    return bezkit::detail::fit_cubics<Dim>(
        {caught(curve.point), caught(curve.derivative), curve.breaks}, tolerance);
}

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
