#pragma once

#include "formats/step/step_file.hpp"
#include "source/findings.hpp"

namespace bezkit::formats::detail::step {

/// What each entity of a file is there for.
struct Structure {
    explicit Structure(const StepFile& file);

    Graph references;
    Graph::Survey survey;
    /// Geometry, topology, units and placements: a fault in these is damage.
    std::vector<bool> shape;
    /// Those, and all else that OCCT looks at to find and name the shapes.
    std::vector<bool> needed;
};

/// A solid, a shell, a set of curves or the like, which a representation lists.
bool is_shape_item(Value entity);

bool is_geometric_set(Value entity);

/// A curve that may stand alone, and so not a topological edge.
bool is_curve(Value entity);

/// A product or its definition. They only name a shape, so they do without what they refer to.
bool is_label(Value entity);

/// The items of a representation, or the elements of a set.
Value members(Value entity);

/// The representations that hold geometry of their own.
std::vector<Index> geometric_representations(const StepFile& file);

/// The broken entities and all that cannot stand without them. A list of faces, curves or items
/// only loses a member.
std::vector<bool> with_dependants(const StepFile& file, const Structure& structure,
                                  std::vector<bool> broken);

}  // namespace bezkit::formats::detail::step
