#include "plot/scene.hpp"

#include <bezkit/reduce.hpp>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "text/escaping.hpp"
#include "text/numbers.hpp"

namespace bezkit::plot::detail {
namespace {

void choose_view(Scene& scene) {
    const std::vector<Point3> points = formats::detail::control_points(scene.document);
    const auto plane = formats::detail::view_of_plane(points, 1e-5 * scene.combs.size());
    if (plane) scene.normal = plane->towards;
    scene.view = plane && !scene.options.view
                     ? *plane
                     : formats::detail::view_from(scene.options.view.value_or(oblique_direction));
}

/// A line is its own control polygon, so it gets none.
void add_polygons(Scene& scene) {
    Group polygons{&styles::polygons};
    Group weights{&styles::weights};
    for (const NamedPath& named : scene.document.paths) {
        const Path3 path = in_space(named.path);
        for (const Curve3& segment : path.segments()) {
            if (segment.degree() == 1) continue;
            polygons.lines.emplace_back(segment.points().begin(), segment.points().end());
            for (std::size_t i = 0; i < segment.points().size(); ++i) {
                polygons.marks.push_back({segment.points()[i]});
                const std::string weight = fmt::format("{:.3g}", segment.weight(i));
                if (weight != "1") weights.marks.push_back({segment.points()[i], weight});
            }
        }
    }
    scene.groups.push_back(std::move(polygons));
    scene.groups.push_back(std::move(weights));
}

void choose_layers(Scene& scene) {
    const auto& asked = scene.options.layers;
    const auto shows = [&](const Style& style, std::size_t marks) {
        if (&style == &styles::place) return true;
        return asked ? asked->contains(style.layer) : marks <= style.most;
    };
    scene.combs_shown = shows(styles::teeth, scene.combs.curved_paths());
    bool polygons_shown = true;
    for (Group& group : scene.groups) {
        group.shown = shows(*group.style, group.marks.size());
        if (group.style == &styles::polygons) polygons_shown = group.shown;
        if (group.style == &styles::weights && !asked && !polygons_shown) group.shown = false;
    }
    if (!shows(styles::hodograph, 0)) scene.hodograph.clear();
}

}  // namespace

std::size_t Scene::number(std::size_t path) const {
    return path < options.path_numbers.size() ? options.path_numbers[path] : path;
}

std::string Scene::name(std::size_t path) const {
    return formats::detail::well_formed(document.paths[path].name);
}

std::string Scene::title(std::size_t path) const {
    const std::string own = name(path);
    return own.empty() ? fmt::format("path {}", number(path)) : own;
}

std::string Scene::subtitle() const {
    return fmt::format("{}, in {}, seen from {}",
                       formats::detail::counted(document.paths.size(), "path"),
                       symbol(document.unit), name_of(view));
}

std::optional<std::string> Scene::left_out() const {
    if (options.layers) return std::nullopt;
    std::vector<std::string> items;
    if (!combs_shown) items.push_back(fmt::format("{} combs", combs.curved_paths()));
    for (const Group& group : groups) {
        const Style& style = *group.style;
        if (group.shown || &style == &styles::weights) continue;
        const std::size_t count = group.lines.empty() ? group.marks.size() : group.lines.size();
        items.push_back(formats::detail::counted(count, style.layer == Layer::joints
                                                            ? fmt::format("{} joint", style.id)
                                                            : std::string(style.caption)));
    }
    if (items.empty()) return std::nullopt;
    return fmt::format("too many to show: {}", fmt::join(items, ", "));
}

Path3 Scene::cubics(std::size_t path, double tolerance) const {
    const Path3 exact = in_space(document.paths[path].path);
    const double rounding = 1e-11 * (norm(exact.start()) + extent(exact));
    return reduce(exact, {.max_degree = 3, .polynomial = true}, std::max(tolerance, rounding)).path;
}

Scene make_scene(const Document& document, const Options& options) {
    for (const Layer layer : {Layer::construction, Layer::circle, Layer::hodograph}) {
        if (!options.at && options.layers && options.layers->contains(layer)) {
            throw InvalidArgument(
                "the layers construction, circle and hodograph need a parameter: give --at");
        }
    }
    if (options.at) check_probe_points(document, options, *options.at);
    Scene scene{document, options, Combs(document, options.comb)};
    choose_view(scene);
    add_polygons(scene);
    if (options.at) add_probes(scene, *options.at);
    add_features(scene);
    add_joints(scene);
    std::erase_if(scene.groups, [](const Group& group) { return group.empty(); });
    choose_layers(scene);
    return scene;
}

}  // namespace bezkit::plot::detail
