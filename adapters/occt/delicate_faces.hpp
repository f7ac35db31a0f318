#pragma once

#include <TopoDS_Face.hxx>

namespace bezkit::occt::detail {

/// Why OCCT could misjudge a face once its edges have other curves, or no p-curves.
enum class Delicacy {
    none,
    /// A cone or a sphere up to its pole, between meridians and parallels, such as a drilled hole's
    /// tip. OCCT is sure of these while the edges are exact.
    plain_pole,
    /// Any other outline that comes near a pole of its surface.
    pole,
    /// It is thin or pointed somewhere.
    thin
};

/// This takes some microseconds an edge, and rather finds too much.
Delicacy delicacy_of(const TopoDS_Face& face);

}  // namespace bezkit::occt::detail
