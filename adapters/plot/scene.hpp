#pragma once

#include <ostream>

#include "drawing/view.hpp"
#include "plot/comb.hpp"
#include "plot/style.hpp"

namespace bezkit::plot::detail {

/// Not the isometric view, in which the edges of a box hide one another.
inline constexpr Point3 oblique_direction{0.55, -1, 0.7};

using formats::detail::View;

struct Mark {
    Point3 point;
    std::string label{};
    /// The distance to the next mark of its group, if it is to shrink in a crowd.
    std::optional<double> room{};
};

/// Lines and marks in one style: an entry of the legend.
struct Group {
    const Style* style;
    std::vector<Polyline> lines{};
    std::vector<Mark> marks{};
    bool shown = true;

    bool empty() const { return lines.empty() && marks.empty(); }
};

/// A line of the list of joints.
struct JointEntry {
    Point3 point;
    const Style* level;
    std::size_t path;
    std::string between;
    std::string measures;
};

/// All that is computed for a plot, in space. The figure and the page only project and draw it.
struct Scene {
    const Document& document;
    const Options& options;
    Combs combs;
    bool combs_shown = false;
    View view{};
    /// The normal of the paths' plane, if they are flat.
    std::optional<Point3> normal{};
    /// From back to front.
    std::vector<Group> groups{};
    /// A picture of its own, in the space of derivatives.
    std::vector<Group> hodograph{};
    /// The worst first.
    std::vector<JointEntry> joints{};

    std::size_t number(std::size_t path) const;
    /// The path's own name, which may be empty.
    std::string name(std::size_t path) const;
    /// Its name, or else its number.
    std::string title(std::size_t path) const;
    /// How many paths, in which unit, and seen from where.
    std::string subtitle() const;
    /// What is not shown because there is too much of it.
    std::optional<std::string> left_out() const;
    /// The path as polynomial segments of degree 3 at most, within `tolerance` if doubles allow.
    Path3 cubics(std::size_t path, double tolerance) const;
};

Scene make_scene(const Document& document, const Options& options);

/// A group for each level, and the list.
void add_joints(Scene& scene);
/// Cusps and inflections.
void add_features(Scene& scene);
/// The construction, the osculating circle and the hodograph of each path that has the parameter.
void add_probes(Scene& scene, double at);
/// Throws InvalidArgument if those would have too many points.
void check_probe_points(const Document& document, const Options& options, double at);

void write_figure(const Scene& scene, std::ostream& out);
void write_page(const Scene& scene, std::ostream& out);

}  // namespace bezkit::plot::detail
