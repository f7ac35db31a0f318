#pragma once

#include "occt/shared_edges.hpp"

namespace bezkit::occt::detail {

struct ProtectedFaces {
    /// Those that a destination which ignores p-curves must write with them, without placement.
    std::vector<TopoDS_Face> with_pcurves;
    std::vector<std::string> notes;
};

/// Converts the edges again, with more care, until each face that was valid is valid as it is read
/// back from the destination. The notes name the faces for which that takes their original edges or
/// fails, and those without area.
ProtectedFaces protect_faces(const TopoDS_Shape& shape, SharedEdges& edges,
                             const ConversionOptions& options, const Destination& destination);

/// "face 2, face 7", of numbers from 0, as `--face` takes them.
std::string name_faces(const std::vector<int>& numbers);

}  // namespace bezkit::occt::detail
