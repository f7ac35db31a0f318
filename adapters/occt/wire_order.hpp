#pragma once

#include <TopoDS_Edge.hxx>
#include <TopoDS_Shape.hxx>

#include <vector>

namespace bezkit::occt::detail {

struct OrderedWire {
    /// Placed, and oriented as the wire runs through them.
    std::vector<TopoDS_Edge> edges;
    bool closed = false;
};

/// Every edge of the wire, each after one that ends at its first vertex wherever there is one.
/// Unlike BRepTools_WireExplorer it needs no curves on surfaces, and leaves no edge out.
OrderedWire in_order(const TopoDS_Shape& wire);

}  // namespace bezkit::occt::detail
