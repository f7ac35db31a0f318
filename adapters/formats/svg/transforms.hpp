#pragma once

#include <bezkit/detail/affine.hpp>

#include <array>
#include <string_view>

#include "formats/svg/lengths.hpp"

// Maps of the plane are those of space that leave z alone. The parsers throw BadValue.

namespace bezkit::formats::detail::svg {

using bezkit::detail::Affine;

Affine translation(const Point2& by);
Affine scaling(const Point2& by);

/// Exact at quarter turns.
Affine rotation(double degrees);

/// The same map with `origin` as its fixed point.
Affine about(const Point2& origin, const Affine& map);

inline Point2 image_of(const Point2& point, const Affine& map) {
    return with_dimension<2>(map(with_dimension<3>(point)));
}

/// A list of functions, as the attribute or CSS has them.
Affine parse_transform(std::string_view text);

/// The x and y of `transform-origin`.
using Origin = std::array<Length, 2>;
Origin parse_origin(std::string_view text);

inline Point2 resolved(const Origin& origin, const Measures& measures) {
    return {origin[0].resolved(measures, Along::x), origin[1].resolved(measures, Along::y)};
}

}  // namespace bezkit::formats::detail::svg
