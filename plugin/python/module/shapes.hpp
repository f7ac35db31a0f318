#pragma once

#include <bezkit/commands.hpp>

// Shapes travel to and from a host as OCCT's binary shape set, which holds each double as it is.
// BREP text would round them.

namespace bezkit::python {

/// How the bytes end, after the set, in naming the shape that is meant.
enum class ShapeForm {
    occt,     ///< as BinTools::Write does
    freecad,  ///< as Part.Shape.exportBinary does
};

/// A path for each edge, or one for a wire. A `name` that is not empty goes before the paths' own.
Document paths_of_shape(ShapeForm form, const std::string& shape, const std::string& name);

/// An edge for one path, or a wire for one that came from a wire; a compound for any other number.
std::string shape_of_paths(ShapeForm form, const Document& document);

/// The same shape with Bézier edges, and the summary.
std::pair<std::string, commands::Row> convert_shape(ShapeForm form, const std::string& shape,
                                                    const commands::Arguments& arguments);

/// As `convert_shape` without arguments, with each edge `by` degrees higher.
std::pair<std::string, commands::Row> elevate_shape(ShapeForm form, const std::string& shape,
                                                    int by);

/// The shape under the command `transform`, with its solids. Empty if OCCT cannot keep it valid.
std::string transform_shape(ShapeForm form, const std::string& shape,
                            const commands::Arguments& arguments);

}  // namespace bezkit::python
