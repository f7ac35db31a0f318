#include "document/transformed.hpp"

#include <bezkit/detail/circular_arc.hpp>

#include <algorithm>

#include "document/path_errors.hpp"

namespace bezkit::detail {
namespace {

/// A bound on the factor by which a length grows, by Gershgorin's circles. It is exact for a
/// scaling along the axes that is followed by a rotation.
double largest_stretch(const Affine& map) {
    double square = 0;
    for (const Point3& axis : {map.x, map.y, map.z}) {
        square = std::max(square, std::abs(dot(axis, map.x)) + std::abs(dot(axis, map.y)) +
                                      std::abs(dot(axis, map.z)));
    }
    return std::sqrt(square);
}

AnyPath image_of(const AnyPath& path, const Affine& map) {
    const Path2* plane = std::get_if<Path2>(&path);
    if (!plane || map.x[2] != 0 || map.y[2] != 0 || map.origin[2] != 0)
        return transform(in_space(path), map);
    return transform(*plane, [&](const Point2& point) {
        return with_dimension<2>(map(with_dimension<3>(point)));
    });
}

bool is_round(const AnyPath& path) {
    return as_circular_arc(in_space(path)).has_value();
}

}  // namespace

Document transformed(Document document, const Affine& map) {
    const bool keeps_circles = uniform_scale(map, even_scaling).has_value();
    for (std::size_t i = 0; i < document.paths.size(); ++i) {
        NamedPath& named = document.paths[i];
        naming_the_path(document, i, [&] { named.path = image_of(named.path, map); });
        named.deviation *= largest_stretch(map);
        if (named.source == "circle" && !keeps_circles && !is_round(named.path))
            named.source = "ellipse";
    }
    document.faces.clear();
    // Seen from outside, a face's outline must still run counter-clockwise.
    for (Wire& wire : document.wires) {
        if (!wire.face || map.determinant() > 0) continue;
        std::reverse(wire.steps.begin(), wire.steps.end());
        for (Wire::Step& step : wire.steps) step.reversed = !step.reversed;
    }
    return document;
}

}  // namespace bezkit::detail
