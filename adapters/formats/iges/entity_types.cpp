#include "formats/iges/entity_types.hpp"

#include <algorithm>

namespace bezkit::formats::detail::iges {
namespace {

struct TypeFacts {
    /// The types from this one up to the next row's.
    int first;
    Role role;
    std::string_view name{};
};

constexpr TypeFacts types[] = {
    {100, Role::curve, "circular arc"},
    {102, Role::group, "composite curve"},
    {104, Role::curve, "conic arc"},
    {106, Role::curve, "copious data"},
    {108, Role::ingredient, "plane"},
    {110, Role::curve, "straight line"},
    {112, Role::curve, "spline curve"},
    {114, Role::surface, "spline surface"},
    {116, Role::ingredient, "point"},
    {118, Role::surface, "swept surface"},
    {123, Role::ingredient, "direction"},
    {124, Role::ingredient, "transformation"},
    {125, Role::other},
    {126, Role::curve, "B-spline curve"},
    {128, Role::surface, "B-spline surface"},
    {130, Role::curve, "offset curve"},
    {131, Role::other},
    {140, Role::surface, "offset surface"},
    {141, Role::boundary, "boundary"},
    {142, Role::boundary, "curve on a surface"},
    {143, Role::surface, "trimmed surface"},
    {145, Role::other},
    {150, Role::unsupported, "constructive solid"},
    {186, Role::group, "solid"},
    {190, Role::ingredient, "analytic surface"},
    {200, Role::annotation},
    {300, Role::other},
    {308, Role::group, "subfigure"},
    {309, Role::other},
    {402, Role::group, "group"},
    {403, Role::other},
    {408, Role::group, "subfigure instance"},
    {409, Role::other},
    {412, Role::unsupported, "array of instances"},
    {415, Role::other},
    {420, Role::unsupported, "network instance"},
    {421, Role::other},
    {430, Role::unsupported, "solid instance"},
    {431, Role::other},
    {502, Role::ingredient, "vertex list"},
    {504, Role::ingredient, "edge list"},
    {508, Role::boundary, "loop"},
    {510, Role::surface, "face"},
    {514, Role::group, "shell"},
    {515, Role::other},
};

TypeFacts facts_of(int type) {
    const auto* after =
        std::partition_point(std::begin(types), std::end(types),
                             [&](const TypeFacts& row) { return row.first <= type; });
    return after == std::begin(types) ? TypeFacts{0, Role::other} : after[-1];
}

}  // namespace

Role role_of(const Entity& entity) {
    const int kind = entity.fields[form];
    if (entity.fields[type] == 402 && kind != 1 && kind != 7 && kind != 9 && kind != 14 &&
        kind != 15)
        return Role::other;
    // Centre lines, hatching and witness lines.
    if (entity.fields[type] == 106 && kind >= 20 && kind <= 40) return Role::annotation;
    return facts_of(entity.fields[type]).role;
}

std::string_view name_of_type(int type) {
    return facts_of(type).name;
}

}  // namespace bezkit::formats::detail::iges
