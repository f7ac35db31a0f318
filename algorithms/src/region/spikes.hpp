#pragma once

#include "region/walk.hpp"

namespace bezkit::detail {

/// Two steps from one vertex to another, whose curves may have had something between them.
using Fold = std::array<Step, 2>;

/// What snapping has taken from the boundary, which has these vertices: the tips of cusps, and the
/// wedges between curves that touch. An edge that two loops share is not among them.
std::vector<Walk> spikes_of(const Mesh& mesh, std::vector<Fold> folds,
                            const std::vector<bool>& on_boundary);

}  // namespace bezkit::detail
