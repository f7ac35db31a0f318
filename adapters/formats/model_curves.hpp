#pragma once

#include "formats/model.hpp"

namespace bezkit::formats::detail {

/// A path named "part/edge 7" for each edge of each placed instance, in `options.unit`, with the
/// wires and the model's notes. Throws Undefined, with that name, for an edge that has no path.
Document to_document(const Model& model, const ReadOptions& options);

}  // namespace bezkit::formats::detail
