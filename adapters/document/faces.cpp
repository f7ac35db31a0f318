#include "document/faces.hpp"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <vector>

namespace bezkit::detail {
namespace {

struct FlatFace {
    std::size_t number;
    double area;
    Point3 normal;
};

/// Rounded, so that noise decides nothing.
std::array<long, 3> facing(const FlatFace& face) {
    const Point3 normal = 1e6 * face.normal;
    return {std::lround(normal[2]), std::lround(-normal[1]), std::lround(normal[0])};
}

}  // namespace

void require_faces(const Document& document, std::string_view what) {
    if (!document.faces.empty()) return;
    throw InvalidArgument(fmt::format(
        "{} needs a model with faces; the input has only curves{}", what,
        came_from_faces(document) ? ", since --as-written, commands and curve files keep no faces"
                                  : ""));
}

std::pair<std::size_t, std::string> largest_flat_face(const Document& document) {
    require_faces(document, "--face largest");
    std::vector<FlatFace> flat;
    for (std::size_t i = 0; i < document.faces.size(); ++i) {
        const std::optional<Point3> normal =
            document.faces[i] ? document.faces[i]->normal() : std::nullopt;
        if (!normal) continue;
        const double area = area_in(document.unit, *document.faces[i]);
        if (std::isfinite(area)) flat.push_back({i, area, *normal});
    }
    if (flat.empty()) {
        throw InvalidArgument(
            "--face largest: the input has no flat face; 'faces' lists its faces");
    }
    const double largest = std::ranges::max(flat, {}, &FlatFace::area).area;
    std::erase_if(flat, [&](const FlatFace& face) { return face.area < (1 - 1e-6) * largest; });
    const FlatFace& face = *std::ranges::max_element(flat, {}, facing);
    return {face.number,
            fmt::format("the largest flat face is face {}, of {:.6g} {}²{}", face.number, face.area,
                        symbol(document.unit),
                        flat.size() > 1 ? fmt::format("; {} have that area", flat.size()) : "")};
}

}  // namespace bezkit::detail
