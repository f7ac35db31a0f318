#pragma once

#include <bezkit/document.hpp>

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace bezkit::detail {

/// A placed face of a model. It is measured only when asked, so reading pays nothing for it.
class Face {
public:
    virtual ~Face() = default;

    virtual std::string part() const = 0;
    /// "plane", "cylinder", "bspline" ...
    virtual std::string surface() const = 0;
    /// In square millimetres. NaN if it cannot be measured.
    virtual double area() const = 0;
    /// The unit vector out of the solid, if the face is flat, whatever its kind of surface.
    virtual std::optional<Point3> normal() const = 0;
    virtual std::size_t loops() const = 0;
};

/// The face's area in the square of `unit`.
inline double area_in(Unit unit, const Face& face) {
    return face.area() / (millimetres(unit) * millimetres(unit));
}

/// Throws InvalidArgument, which says that `what` needs faces, unless the document has them.
void require_faces(const Document& document, std::string_view what);

/// The number of the largest flat face, and a note that names it. Of faces that are equal to six
/// digits it is that which faces the top the most, then the front, then the right, then the first.
/// Throws InvalidArgument if there is none.
std::pair<std::size_t, std::string> largest_flat_face(const Document& document);

/// Whether the model that the paths came from had faces.
inline bool came_from_faces(const Document& document) {
    return document.from_faces || std::ranges::any_of(document.wires, [](const Wire& wire) {
               return wire.face.has_value();
           });
}

}  // namespace bezkit::detail
