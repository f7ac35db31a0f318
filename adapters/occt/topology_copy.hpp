#pragma once

#include <TopoDS_Shape.hxx>

#include <unordered_map>

namespace bezkit::occt::detail {

/// Gives new topology, shared among instances as it was, on the same curves and surfaces. Whatever
/// it has copied once, alone or as a part, it gives again as it was then.
class TopologyCopies {
public:
    TopoDS_Shape operator()(const TopoDS_Shape& shape);

private:
    std::unordered_map<const TopoDS_TShape*, TopoDS_Shape> copies_;
};

}  // namespace bezkit::occt::detail
