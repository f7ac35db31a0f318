#pragma once

#include <bezkit/document.hpp>

#include <algorithm>

namespace bezkit::detail {

/// Whether the model that the paths came from had faces.
inline bool came_from_faces(const Document& document) {
    return document.from_faces || std::ranges::any_of(document.wires, [](const Wire& wire) {
               return wire.face.has_value();
           });
}

}  // namespace bezkit::detail
