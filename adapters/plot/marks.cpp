#include <bezkit/features.hpp>
#include <bezkit/joints.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "document/path_errors.hpp"
#include "plot/scene.hpp"

namespace bezkit::plot::detail {
namespace {

/// The level, and then the size of what keeps the joint from the next level, the largest first.
std::pair<int, double> rank(const Joint& joint) {
    const Continuity& found = joint.continuity;
    if (!found.geometric) return {-1, -found.gap};
    if (*found.geometric == 0) return {0, -found.angle.value_or(0)};
    return {*found.geometric, -found.curvature_jump.value_or(HUGE_VAL)};
}

std::string measures(const Continuity& found, std::string_view unit) {
    if (!found.geometric) return fmt::format("gap {:.3g} {}", found.gap, unit);
    if (*found.geometric == 0) {
        return found.angle ? fmt::format("angle {:.3g}°", *found.angle * 180 / std::numbers::pi)
                           : "no tangent";
    }
    if (*found.geometric == 2) return "rate of curvature or torsion jumps";
    if (*found.geometric > 2) return "smooth";
    return found.curvature_jump
               ? fmt::format("curvature jumps by {:.3g} /{}", *found.curvature_jump, unit)
               : "curvature unbounded";
}

std::string between(const Scene& scene, const Joint& joint) {
    const std::string first = scene.name(joint.from.path);
    if (joint.from.path == joint.to.path)
        return fmt::format("{} at t = {:.4g}", first, joint.from.t);
    // "bracket/edge 7 and edge 8".
    const std::string second = scene.name(joint.to.path);
    const std::string part = first.substr(0, first.rfind('/') + 1);
    return fmt::format("{} and {}", first,
                       second.substr(second.starts_with(part) ? part.size() : 0));
}

}  // namespace

void add_joints(Scene& scene) {
    const Unit unit = scene.document.unit;
    std::vector<Joint> found = joints(scene.document);
    std::ranges::stable_sort(found, {}, rank);

    std::vector<Group> levels;
    levels.reserve(styles::levels.size());
    for (const Style& style : styles::levels) levels.push_back({&style});
    for (const Joint& joint : found) {
        const int order = rank(joint).first;
        Group& level = levels.at(order < 0 ? 0 : static_cast<std::size_t>(order) + 1);
        level.marks.push_back({joint.point, order < 0 ? "gap" : std::string(level.style->id)});
        scene.joints.push_back({joint.point, level.style, joint.from.path, between(scene, joint),
                                measures(joint.continuity, symbol(unit))});
    }
    // The worse is drawn on top, except that nearly every vertex of a solid has a corner, which
    // would hide the smooth joints there.
    for (const std::size_t i : {4U, 1U, 3U, 2U, 0U}) scene.groups.push_back(std::move(levels[i]));
}

void add_features(Scene& scene) {
    Group cusps{&styles::cusps};
    Group inflections{&styles::inflections};
    const auto add = [&](const auto& path) {
        if (path.degree() <= 1) return;
        for (const auto& feature : features(path)) {
            const Mark mark{with_dimension<3>(feature.point)};
            if (feature.kind == FeatureKind::cusp) cusps.marks.push_back(mark);
            if (feature.kind == FeatureKind::inflection) inflections.marks.push_back(mark);
        }
    };
    const Document& document = scene.document;
    for (std::size_t i = 0; i < document.paths.size(); ++i) {
        bezkit::detail::naming_the_path(document, i,
                                        [&] { std::visit(add, document.paths[i].path); });
    }
    scene.groups.push_back(std::move(inflections));
    scene.groups.push_back(std::move(cusps));
}

}  // namespace bezkit::plot::detail
