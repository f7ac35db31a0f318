#pragma once

#include "model/model_curves.hpp"

namespace bezkit::formats::detail {

inline bool picks_face(const ConvertOptions& options) {
    return options.face || options.largest_face;
}

inline bool picks_face_or_section(const ConvertOptions& options) {
    return picks_face(options) || options.section;
}

/// What the drawing of a face or a section should know of it.
struct DrawingHints {
    /// A flat face is seen from outside, and a section from the side that its normal points to.
    std::optional<Point3> side{};
    /// How far apart the ends of edges that share a vertex may be.
    double gap = 0;
};

/// For what `select` gave. `flatness` is how far a flat face's outline may leave its plane.
DrawingHints drawing_hints(const Wireframe& picked, const ConvertOptions& options, double flatness);

/// The paths that the options' `paths` and face pick; all, if neither is given. Throws
/// InvalidArgument for a path or a face that does not exist.
Wireframe select(Wireframe wireframe, const ConvertOptions& options);

/// The model's edges, or its cut by the plane. Throws InvalidArgument if that cuts nothing.
Wireframe wireframe_of(const Model& model, const std::optional<Plane>& section,
                       const ReadOptions& options);

}  // namespace bezkit::formats::detail
