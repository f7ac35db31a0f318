#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "formats/svg/xml_tree.hpp"

// Whether an element shows.

namespace bezkit::formats::detail::svg {

/// By `display` or `opacity`, which nothing inside it can undo.
bool is_hidden(const Element& element);

/// Whether a viewer in English and without extensions would draw it.
bool meets_conditions(const Element& element);

/// The inherited properties, each reduced to on or off.
class Paint {
public:
    /// Sets nothing.
    Paint() = default;
    explicit Paint(const Element& element);

    /// With the parent's value for each property that this one does not set.
    Paint within(const Paint& parent) const;

    bool is_visible() const { return is_on(visibility); }
    bool is_painted() const;
    /// The names of the properties that put markers on a shape.
    std::vector<std::string_view> markers() const;

private:
    enum Property {
        visibility,
        fill,
        fill_opacity,
        stroke,
        stroke_opacity,
        marker_start,
        marker_mid,
        marker_end,
        property_count
    };

    bool is_on(Property property) const;

    std::array<std::optional<bool>, property_count> values_{};
};

}  // namespace bezkit::formats::detail::svg
