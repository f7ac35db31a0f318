#pragma once

#include <bezkit/path.hpp>

#include <TopoDS_Edge.hxx>

#include <functional>
#include <vector>

namespace bezkit::occt::detail {

/// A stretch of an edge's new parameter, over which the old one is a smooth function of it.
struct Warp {
    Interval interval;
    /// The old parameter of the point that has this new one.
    std::function<double(double)> to_old;
};

/// Gives each of the edge's curves on surfaces the new parameter, as OCCT's algorithms expect them
/// to share that of the 3D curve. The warps cover the edge's range in order. Returns how far a
/// point of them moved in space, which is at most `aim` where they are smooth.
double refit_pcurves(const TopoDS_Edge& edge, const std::vector<Warp>& warps, double aim);

}  // namespace bezkit::occt::detail
