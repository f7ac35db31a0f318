#pragma once

#include "region/mesh.hpp"

namespace bezkit::detail {

/// An edge of the mesh, in either direction.
struct Step {
    std::size_t edge;
    bool backwards;
};

using Walk = std::vector<Step>;

inline std::size_t start_of(const Mesh& mesh, const Step& step) {
    return step.backwards ? mesh.edges[step.edge].to : mesh.edges[step.edge].from;
}

inline std::size_t end_of(const Mesh& mesh, const Step& step) {
    return start_of(mesh, {step.edge, !step.backwards});
}

/// The parts of the curves that a walk stands for, from vertex to vertex.
std::vector<Side> sides_along(const Mesh& mesh, const Walk& walk);

}  // namespace bezkit::detail
