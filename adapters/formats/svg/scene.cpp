#include "formats/svg/scene.hpp"

#include <map>
#include <utility>

#include "formats/svg/pen.hpp"
#include "formats/svg/shapes.hpp"
#include "text/escaping.hpp"

namespace bezkit::formats::detail::svg {
namespace {

class SceneBuilder {
public:
    SceneBuilder(const Tree& tree, Caveats& caveats)
        : tree_(tree), caveats_(caveats), nodes_(tree.size()) {
        for (Index i = 0; i < tree.size(); ++i) {
            if (const auto id = tree[i].attribute("id")) by_id_.emplace(*id, i);
        }
    }

    std::vector<Node> build() && {
        Graph::Survey survey = Graph(tree_.size(), parse_from_root()).survey(Graph::Links::refer);
        for (Fault& fault : survey.faults) {
            nodes_[fault.entity] = {.role = Role::broken, .fault = std::move(fault.cause)};
        }
        check_expansion(survey.children_first);
        return std::move(nodes_);
    }

private:
    std::vector<Graph::Link> parse_from_root() {
        std::vector<Graph::Link> links;
        std::vector<bool> is_parsed(tree_.size());
        std::size_t segments = 0;
        for (std::vector<Index> stack{0}; !stack.empty();) {
            const Index index = stack.back();
            stack.pop_back();
            if (is_parsed[index]) continue;
            is_parsed[index] = true;
            const Node& node = nodes_[index] = linked_node(tree_[index]);
            check_item_count(segments += node.outline.segment_count());
            for (const Index child : node.children) links.push_back({index, child});
            stack.insert(stack.end(), node.children.rbegin(), node.children.rend());
        }
        return links;
    }

    Node linked_node(const Element& element) {
        Node node = parse_node(element, tree_, caveats_);
        if (node.is_container()) node.children = drawn_children(element);
        if (node.role == Role::use) link_to_target(element, node);
        return node;
    }

    std::vector<Index> drawn_children(const Element& parent) const {
        std::vector<Index> drawn;
        for (const Index index : parent.children) {
            const Element& child = tree_[index];
            if (role_of(child) == Role::none || child.tag == "symbol") continue;
            if (parent.tag != "switch") {
                drawn.push_back(index);
            } else if (meets_conditions(child)) {
                return {index};
            }
        }
        return drawn;
    }

    void link_to_target(const Element& use, Node& node) const {
        const auto link =
            use.attribute("href") ? use.attribute("href") : use.attribute("xlink:href");
        if (!link) {
            node.role = Role::unread;
        } else if (!link->starts_with('#')) {
            node.role = Role::broken;
            node.fault = "refers to another file, " + excerpt(*link) + ", which is not opened";
        } else if (const auto target = by_id_.find(link->substr(1)); target != by_id_.end()) {
            node.children = {target->second};
        } else {
            node.role = Role::broken;
            node.fault = "refers to " + excerpt(*link) + ", which is not in the file";
        }
    }

    /// Counts all that would be drawn, without drawing it.
    void check_expansion(const std::vector<Index>& children_first) const {
        std::vector<std::size_t> items(nodes_.size());
        for (const Index index : children_first) {
            const Node& node = nodes_[index];
            items[index] = 1 + (node.role == Role::basic_shape ? most_segments(tree_[index].tag)
                                                               : node.outline.segment_count());
            for (const Index child : node.children) items[index] += items[child];
            check_item_count(items[index]);
        }
    }

    const Tree& tree_;
    Caveats& caveats_;
    std::vector<Node> nodes_;
    /// The first of each.
    std::map<std::string_view, Index> by_id_;
};

}  // namespace

std::vector<Node> build_scene(const Tree& tree, Caveats& caveats) {
    return SceneBuilder(tree, caveats).build();
}

}  // namespace bezkit::formats::detail::svg
