#include "formats/svg/walk.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <variant>

#include "formats/svg/shapes.hpp"

namespace bezkit::formats::detail::svg {
namespace {

/// What an element takes from the place where it is drawn.
struct Context {
    Affine map;
    Measures measures;
    Paint paint;
    Labels<std::string_view> labels{};
    /// Of the innermost nested viewport that clips.
    std::optional<Window> window{};
};

/// `box` is a shape's own.
Affine own_map(const OwnTransform& own, Measures measures, const std::optional<Box2>& box = {}) {
    if (box) measures.viewport = box->max - box->min;
    const Point2 offset = own.origin ? resolved(*own.origin, measures) : Point2{};
    return about(box ? box->min + offset : offset, own.map);
}

/// Such a map turns an element off.
bool is_flattening(const Affine& map) {
    return map.x[0] * map.y[1] == map.x[1] * map.y[0] && std::isfinite(map.x[0] * map.y[1]);
}

/// A `use` overrides the size of its target. Without either, that fills the viewport around it.
Rectangle viewport_of(const Node& node, const Node& parent, const Measures& measures) {
    const auto side = [&](std::string_view name, double whole) {
        const auto given =
            parent.role == Role::use ? parent.lengths.resolved(name, measures) : std::nullopt;
        const double size = given.value_or(node.lengths.resolved(name, measures).value_or(whole));
        if (size < 0) throw BadValue("has a negative size");
        return size;
    };
    return {node.lengths.point("x", "y", measures),
            {side("width", measures.viewport[0]), side("height", measures.viewport[1])}};
}

class Walk {
public:
    Walk(const Tree& tree, const std::vector<Node>& nodes, LeftOut& left_out, Findings& findings)
        : tree_(tree),
          nodes_(nodes),
          left_out_(left_out),
          findings_(findings),
          is_reported_(tree.size()) {}

    std::vector<NamedPath> run(const Page& page) && {
        const Node& root = nodes_[0];
        if (root.role == Role::viewport) {
            visit_children(root, {page.map, page.measures, root.paint});
        } else {
            pass_over(0);
        }
        if (is_cut_)
            findings_.note(
                "clipping is ignored where a shape reaches out of a symbol or a nested svg");
        return std::move(paths_);
    }

private:
    void visit_children(const Node& parent, const Context& context) {
        for (const Index child : parent.children) {
            try {
                visit(child, parent, context);
            } catch (const BadValue& error) {
                report(child, error.what());
            }
        }
    }

    void visit(Index index, const Node& parent, const Context& outer) {
        const Node& node = nodes_[index];
        if (!node.is_drawn()) return pass_over(index);
        if (is_flattening(node.transform.map)) return leave_out("hidden ", index);
        Context context{outer.map, node.measures_within(outer.measures),
                        node.paint.within(outer.paint), nested(node.labels, outer.labels),
                        outer.window};
        if (node.is_shape()) return visit_shape(index, context);
        context.map = context.map * own_map(node.transform, context.measures);
        if (node.role == Role::use)
            context.map = context.map * translation(node.lengths.point("x", "y", context.measures));
        if (node.role == Role::viewport && !enter_viewport(node, parent, context))
            return leave_out("empty ", index);
        visit_children(node, context);
    }

    void pass_over(Index index) {
        const Node& node = nodes_[index];
        if (node.role == Role::broken) return report(index, node.fault);
        if (node.role != Role::none) leave_out(node.role == Role::hidden ? "hidden " : "", index);
    }

    /// Whether it has any area.
    static bool enter_viewport(const Node& node, const Node& parent, Context& context) {
        const Rectangle viewport = viewport_of(node, parent, context.measures);
        const Rectangle box = node.view_box.value_or(Rectangle{{}, viewport.size});
        if (std::min({viewport.size[0], viewport.size[1], box.size[0], box.size[1]}) == 0)
            return false;
        if (node.clips) context.window = Window::of(viewport, context.map);
        context.map = context.map * fitted(box, node.fit, viewport);
        context.measures.viewport = box.size;
        return true;
    }

    void visit_shape(Index index, const Context& context) {
        const Node& node = nodes_[index];
        if (!context.paint.is_visible()) return leave_out("hidden ", index);
        if (node.role == Role::listed_shape || tree_[index].tag == "line") {
            for (const std::string_view kind : context.paint.markers()) {
                left_out_.add(std::string(kind));
            }
        }
        if (!context.paint.is_painted()) return leave_out("unpainted ", index);
        if (!node.fault.empty()) report(index, node.fault);
        if (node.role == Role::listed_shape) return place(index, node.outline, node.box, context);
        const Outline outline = basic_shape(tree_[index].tag, node.lengths, context.measures);
        place(index, outline, node.transform.uses_own_box ? box_of(outline) : std::nullopt,
              context);
    }

    void place(Index index, const Outline& outline, const std::optional<Box2>& box,
               const Context& context) {
        const Node& node = nodes_[index];
        const Affine map = context.map * own_map(node.transform, context.measures, box);
        std::size_t points = outline.lone_points;
        for (const Subpath& subpath : outline.subpaths) {
            if (std::optional<NamedPath> path = placed(subpath, map)) {
                is_cut_ = is_cut_ ||
                          (context.window && context.window->cuts(std::get<Path2>(path->path)));
                namer_.name(*path, context.labels, tree_[index].tag);
                paths_.push_back(std::move(*path));
            } else {
                ++points;
            }
        }
        if (points > 0) {
            left_out_.add("lone point", points);
        } else if (outline.subpaths.empty() && node.fault.empty()) {
            leave_out("empty ", index);
        }
    }

    void leave_out(const char* reason, Index index) { left_out_.add(reason + tree_[index].tag); }

    /// Once, however often the element is used.
    void report(Index index, const std::string& fault) {
        if (is_reported_[index]) return;
        is_reported_[index] = true;
        findings_.damage(tree_[index].description() + ' ' + fault);
    }

    const Tree& tree_;
    const std::vector<Node>& nodes_;
    LeftOut& left_out_;
    Findings& findings_;
    std::vector<bool> is_reported_;
    bool is_cut_ = false;
    Namer namer_;
    std::vector<NamedPath> paths_;
};

}  // namespace

std::vector<NamedPath> drawn_paths(const Tree& tree, const std::vector<Node>& nodes,
                                   const Page& page, LeftOut& left_out, Findings& findings) {
    return Walk(tree, nodes, left_out, findings).run(page);
}

}  // namespace bezkit::formats::detail::svg
