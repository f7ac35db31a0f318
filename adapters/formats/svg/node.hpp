#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/svg/caveats.hpp"
#include "formats/svg/names.hpp"
#include "formats/svg/outline.hpp"
#include "formats/svg/paint.hpp"
#include "formats/svg/viewport.hpp"

namespace bezkit::formats::detail::svg {

enum class Role {
    /// Definitions and metadata.
    none,
    /// Text, images and all that is not known.
    unread,
    hidden,
    /// Its `fault` says why it cannot be drawn at all.
    broken,
    group,
    use,
    /// `svg` and `symbol`.
    viewport,
    /// `path`, `polyline` and `polygon`, whose outline is the same wherever they are used.
    listed_shape,
    basic_shape
};

/// By the tag alone.
Role role_of(const Element& element);

struct OwnTransform {
    Affine map{};
    std::optional<Origin> origin{};
    /// Whether the origin refers to the shape's bounding box, and not to the viewport.
    bool uses_own_box = false;
};

/// An element's values, parsed once however often it is used.
struct Node {
    Role role = Role::none;
    /// What it draws: some of its own children, or the target of a `use`.
    std::vector<Index> children{};
    Paint paint{};
    Labels<std::string> labels{};
    OwnTransform transform{};
    std::optional<Length> font_size{};
    Lengths lengths{};
    std::optional<Rectangle> view_box{};
    Fit fit{};
    /// Whether a viewer shows nothing beyond this viewport.
    bool clips = false;
    /// Of a listed shape, as far as it is sound.
    Outline outline{};
    /// Its box, if the transform needs that.
    std::optional<Box2> box{};
    /// It is damage only if the element turns out to be drawn.
    std::string fault{};

    bool is_shape() const { return role == Role::listed_shape || role == Role::basic_shape; }
    bool is_container() const { return role == Role::group || role == Role::viewport; }
    bool is_drawn() const { return is_shape() || is_container() || role == Role::use; }

    /// With this element's font size.
    Measures measures_within(Measures outer) const;
};

/// Without its children.
Node parse_node(const Element& element, const Tree& tree, Caveats& caveats);

}  // namespace bezkit::formats::detail::svg
