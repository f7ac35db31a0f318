#include "formats/svg/node.hpp"

#include <fmt/format.h>

#include <map>
#include <utility>

#include "formats/svg/path_data.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail::svg {
namespace {

struct Kind {
    Role role;
    std::vector<std::string_view> lengths{};
};

const Kind& kind_of(const Element& element) {
    static const std::map<std::string_view, Kind> kinds = [] {
        std::map<std::string_view, Kind> table;
        const auto add = [&](std::string_view tags, Role role, std::string_view lengths = "") {
            for (const std::string_view tag : words_of(tags))
                table[tag] = {role, words_of(lengths)};
        };
        add("g a switch", Role::group);
        add("use", Role::use, "x y width height");
        add("svg symbol", Role::viewport, "x y width height");
        add("path polyline polygon", Role::listed_shape);
        add("line", Role::basic_shape, "x1 y1 x2 y2");
        add("rect", Role::basic_shape, "x y width height rx ry");
        add("circle", Role::basic_shape, "cx cy r");
        add("ellipse", Role::basic_shape, "cx cy rx ry");
        add("defs title desc metadata style view clipPath mask marker pattern filter font "
            "font-face linearGradient radialGradient color-profile cursor",
            Role::none);
        return table;
    }();
    static const Kind editors_data{Role::none};
    static const Kind unread{Role::unread};
    if (const auto found = kinds.find(element.tag); found != kinds.end()) return found->second;
    return element.tag.find(':') == std::string::npos ? unread : editors_data;
}

/// What stands in CSS's `path("...")`.
std::string_view data_in_css_path(std::string_view value) {
    if (is_keyword(value, "NONE")) return {};
    const std::size_t first = value.find_first_of("\"'");
    const std::size_t last = value.find_last_of("\"'");
    if (!starts_in_any_case(value, "PATH(") || first == last) throw BadValue("it is not a path");
    return value.substr(first + 1, last - first - 1);
}

class NodeParser {
public:
    NodeParser(const Element& element, Node& node, Caveats& caveats)
        : element_(element), node_(node), caveats_(caveats) {}

    /// Throws BadValue if the node cannot be drawn.
    void parse() {
        read_font_size();
        read_transform();
        for (const std::string_view name : kind_of(element_).lengths) read_length(name);
        if (node_.role == Role::viewport) read_viewport();
        if (node_.role == Role::listed_shape) read_outline();
        if (is_set("clip-path") || is_set("mask")) caveat("clipping and masks are ignored");
    }

private:
    void caveat(std::string_view what) { caveats_.add(what, element_.description()); }

    bool is_set(std::string_view name) const {
        return !is_keyword(element_.property(name).value_or("none"), "NONE");
    }

    template <class Read>
    bool read_attribute(std::string_view name, const Read& read) {
        const std::optional<std::string_view> value = element_.attribute(name);
        try {
            if (value) read(*value);
        } catch (const BadValue& error) {
            throw BadValue(fmt::format("has an error in \"{}\": {}", name, error.what()));
        }
        return value.has_value();
    }

    /// CSS has much that is valid and not read here, such as calc(), so a bad value is no damage.
    template <class Read>
    bool read_style(std::string_view name, const Read& read) {
        const std::optional<std::string_view> value = element_.style(name);
        try {
            if (value) read(*value);
            return value.has_value();
        } catch (const BadValue&) {
            note_unread_style(name);
            return false;
        }
    }

    template <class Read>
    void read_property(std::string_view name, const Read& read) {
        if (!read_style(name, read)) read_attribute(name, read);
    }

    void note_unread_style(std::string_view name) {
        caveats_.add("CSS that is not understood is ignored, so shapes may be misplaced",
                     fmt::format("\"{}\" of {}", name, element_.description()));
    }

    /// A keyword is passed over: a length that depends on the font gets a note anyway.
    void read_font_size() try {
        const std::optional<std::string_view> value = element_.property("font-size");
        if (value && !is_letter(value->front())) node_.font_size = parse_length(*value);
    } catch (const BadValue&) {
        node_.font_size.reset();
    }

    void read_transform() {
        OwnTransform& own = node_.transform;
        for (const char* name : {"translate", "rotate", "scale", "offset-path"}) {
            if (element_.style(name) && is_set(name)) note_unread_style(name);
        }
        read_property("transform", [&](std::string_view text) { own.map = parse_transform(text); });
        if (own.map == Affine{.origin = own.map.origin}) return;
        read_property("transform-origin",
                      [&](std::string_view text) { own.origin = parse_origin(text); });
        const std::string box = to_upper(element_.style("transform-box").value_or("view-box"));
        if (box == "VIEW-BOX") return;
        own.uses_own_box = node_.is_shape();
        if (!own.uses_own_box || box != "FILL-BOX") note_unread_style("transform-box");
    }

    void read_length(std::string_view name) {
        const auto read = [&](std::string_view text) {
            if (is_keyword(text, "AUTO")) return;
            const Length length = parse_length(text);
            if (length.depends_on_font()) caveat("lengths that depend on a font are estimated");
            node_.lengths.set(name, length);
        };
        if (node_.is_shape()) return read_property(name, read);
        // The root's attributes give its true size, and its CSS only fits it into a web page.
        if (!read_attribute(name, read) && element_.depth == 0) read_style(name, read);
    }

    void read_viewport() {
        const std::string_view overflow = element_.property("overflow").value_or("hidden");
        node_.clips = !is_keyword(overflow, "VISIBLE") && !is_keyword(overflow, "AUTO");
        read_attribute("viewBox",
                       [&](std::string_view text) { node_.view_box = parse_view_box(text); });
        read_attribute("preserveAspectRatio",
                       [&](std::string_view text) { node_.fit = parse_fit(text); });
    }

    void read_outline() {
        Pen pen;
        try {
            draw(pen);
        } catch (const BadValue& error) {
            node_.fault = error.what();
        }
        node_.outline = std::move(pen).finish();
        if (node_.transform.uses_own_box) node_.box = box_of(node_.outline);
    }

    void draw(Pen& pen) {
        if (element_.tag != "path") {
            read_attribute("points", [&](std::string_view text) { draw_points(text, pen); });
            if (element_.tag == "polygon") pen.close();
            return;
        }
        const auto draw_css = [&](std::string_view text) {
            draw_path_data(data_in_css_path(text), pen);
        };
        if (read_style("d", draw_css)) return;
        pen = {};
        read_attribute("d", [&](std::string_view text) {
            if (text != "none") draw_path_data(text, pen);
        });
    }

    const Element& element_;
    Node& node_;
    Caveats& caveats_;
};

}  // namespace

Role role_of(const Element& element) {
    return kind_of(element).role;
}

Measures Node::measures_within(Measures outer) const {
    if (!font_size) return outer;
    Length size = *font_size;
    if (size.base == Length::Base::viewport) size.base = Length::Base::font;
    outer.font_size = size.resolved(outer);
    return outer;
}

Node parse_node(const Element& element, const Tree& tree, Caveats& caveats) {
    Node node{.role = role_of(element)};
    if (node.role == Role::none || node.role == Role::unread) return node;
    if (is_hidden(element) || !meets_conditions(element)) return {.role = Role::hidden};
    node.paint = Paint(element);
    node.labels = labels_of(element, tree);
    try {
        NodeParser(element, node, caveats).parse();
    } catch (const BadValue& error) {
        // A shape stays one, without an outline, since it may yet turn out not to show.
        const Role role = node.is_shape() ? Role::listed_shape : Role::broken;
        return {.role = role, .paint = node.paint, .fault = error.what()};
    }
    return node;
}

}  // namespace bezkit::formats::detail::svg
