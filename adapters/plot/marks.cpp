#include <bezkit/features.hpp>
#include <bezkit/joints.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <array>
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

/// The paths' numbers, and on a second line their names.
std::string between(const Scene& scene, const Joint& joint) {
    const std::size_t from = joint.from.path;
    const std::size_t to = joint.to.path;
    const std::string first = scene.name(from);
    if (from == to) {
        return fmt::format("path {} at t = {:.4g}{}", scene.number(from), joint.from.t,
                           first.empty() ? "" : fmt::format("\nnamed \"{}\"", first));
    }
    const std::string second = scene.name(to);
    if (first.empty() || second.empty()) return scene.title(from) + " and " + scene.title(to);
    // "bracket/edge 7" and "edge 8".
    const std::string part = first.substr(0, first.rfind('/') + 1);
    return fmt::format("paths {} and {}\nnamed \"{}\" and \"{}\"", scene.number(from),
                       scene.number(to), first,
                       second.substr(second.starts_with(part) ? part.size() : 0));
}

/// Marks nearer than `same` are one mark to the eye, as those at a solid's vertex are.
void measure_room(std::vector<Mark>& marks, double same) {
    // Sorted along a direction that no row of joints is likely to be square to. Room only sets a
    // mark's size, so a bounded search is enough.
    constexpr Point3 along{0.8, 0.48, 0.36};
    constexpr std::size_t most_tried = 100;
    std::vector<Mark*> sorted;
    sorted.reserve(marks.size());
    for (Mark& mark : marks) sorted.push_back(&mark);
    std::ranges::sort(sorted, {}, [&](const Mark* mark) { return dot(mark->point, along); });
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        for (std::size_t j = i + 1; j < std::min(sorted.size(), i + most_tried); ++j) {
            const double apart = distance(sorted[i]->point, sorted[j]->point);
            if (apart <= same) continue;
            for (Mark* mark : {sorted[i], sorted[j]})
                mark->room = std::min(mark->room.value_or(apart), apart);
        }
    }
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
    // Gaps keep their size.
    for (std::size_t i = 1; i < levels.size(); ++i)
        measure_room(levels[i].marks, 1e-5 * scene.combs.size());
    // The worse is drawn on top, unless corners are the rule, as at the vertices of a solid, and
    // would hide the smooth joints.
    const bool mostly_corners =
        levels[1].marks.size() > levels[2].marks.size() + levels[3].marks.size();
    using Order = std::array<std::size_t, 5>;
    for (const std::size_t i : mostly_corners ? Order{4, 1, 3, 2, 0} : Order{4, 3, 2, 1, 0})
        scene.groups.push_back(std::move(levels[i]));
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
