#pragma once

#include "model/model.hpp"
#include "occt/curve_collector.hpp"

namespace bezkit::formats::detail {

using occt::detail::Wireframe;

/// A path named "part/edge 7" for each edge of each placed instance, in `options.unit`, with the
/// wires and the model's notes. Throws Undefined, with that name, for an edge that has no path.
Wireframe to_wireframe(const Model& model, const ReadOptions& options);

inline Document to_document(const Model& model, const ReadOptions& options) {
    return to_wireframe(model, options).document;
}

/// The curves in which a plane, in `options.unit`, cuts each placed part. Lines and conics are
/// exact; the others have the tolerance of OCCT's intersection as their deviation.
Wireframe cut(const Model& model, const Plane& plane, const ReadOptions& options);

}  // namespace bezkit::formats::detail
