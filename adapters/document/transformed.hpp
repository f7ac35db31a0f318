#pragma once

#include <bezkit/detail/affine.hpp>
#include <bezkit/document.hpp>

namespace bezkit::detail {

/// A map that scales every length alike to within this share keeps circles round.
inline constexpr double even_scaling = 1e-13;

/// The exact image, with its names and wires. A plane path stays one if the map keeps z = 0.
Document transformed(Document document, const Affine& map);

}  // namespace bezkit::detail
