#pragma once

#include <string_view>

#include "formats/iges/iges_file.hpp"

namespace bezkit::formats::detail::iges {

/// What an entity is, as far as its curves go.
enum class Role {
    other,
    annotation,
    curve,
    /// Has a boundary of curves, or its own edges.
    surface,
    /// A face's boundary.
    boundary,
    /// Holds or places other entities.
    group,
    /// Points, directions, matrices and lists that the above are made of.
    ingredient,
    /// Constructive solids and patterns, which OCCT does not read.
    unsupported,
};

Role role_of(const Entity& entity);

inline bool is_geometry(const Entity& entity) {
    return role_of(entity) != Role::other && role_of(entity) != Role::annotation;
}

/// Empty for a type that is not geometry.
std::string_view name_of_type(int type);

}  // namespace bezkit::formats::detail::iges
