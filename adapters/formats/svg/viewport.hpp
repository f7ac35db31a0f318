#pragma once

#include <bezkit/path.hpp>

#include <optional>
#include <string_view>

#include "formats/svg/transforms.hpp"

// How `viewBox` and `preserveAspectRatio` fit a drawing into a rectangle. The parsers throw
// BadValue.

namespace bezkit::formats::detail::svg {

struct Rectangle {
    Point2 corner;
    Point2 size;
};

struct Fit {
    enum class Scale { meet, slice, stretch };

    Scale scale = Scale::meet;
    /// The share of the spare room that is left before the drawing.
    Point2 alignment{0.5, 0.5};
};

/// No side is negative.
Rectangle parse_view_box(std::string_view text);

Fit parse_fit(std::string_view text);

/// From the box's coordinates to those in which the viewport is given.
Affine fitted(const Rectangle& view_box, const Fit& fit, const Rectangle& viewport);

/// A viewport as it lies in the drawing.
class Window {
public:
    /// Nothing if the map leaves it no area.
    static std::optional<Window> of(const Rectangle& viewport, const Affine& map);

    /// Whether the path reaches out of it by more than a thousandth of its size.
    bool cuts(const Path2& path) const;

private:
    explicit Window(const Affine& to_unit_square) : to_unit_square_(to_unit_square) {}

    Affine to_unit_square_;
};

}  // namespace bezkit::formats::detail::svg
