#include "formats/iges/own_shapes.hpp"

#include <TopoDS_Iterator.hxx>

#include <fmt/format.h>

#include <algorithm>

#include "formats/iges/entity_types.hpp"
#include "formats/iges/splines.hpp"
#include "occt/arc_shapes.hpp"
#include "occt/path_shapes.hpp"

namespace bezkit::formats::detail::iges {
namespace {

using occt::detail::compound_of;

/// How far from a turn a rounded matrix may be, and still be taken for one.
constexpr double rounded_matrix = 1e-4;

int type_of(const IgesFile& file, Index entity) {
    return file.entities[entity].fields[type];
}

bool is_group(const Entity& entity) {
    return entity.fields[type] == 402 && role_of(entity) == Role::group && entity.fields[form] != 9;
}

bool holds_shapes(const Entity& entity) {
    return is_group(entity) || entity.fields[type] == 308 || entity.fields[type] == 408;
}

std::vector<bool> find_ingredients(const IgesFile& file, const Graph& links) {
    std::vector<bool> used(file.entities.size());
    for (Index parent = 0; parent < links.size(); ++parent) {
        if (!is_geometry(file.entities[parent]) || holds_shapes(file.entities[parent])) continue;
        for (const Index child : links.children(parent)) used[child] = true;
    }
    return used;
}

/// The turn or the mirror image that a rounded matrix stands for, and any other matrix itself.
Affine unrounded(Affine matrix) {
    if (uniform_scale(matrix) ||
        std::abs(uniform_scale(matrix, rounded_matrix).value_or(0) - 1) > rounded_matrix)
        return matrix;
    const double sign = std::copysign(1.0, matrix.determinant());
    matrix.z /= norm(matrix.z);
    matrix.x -= dot(matrix.x, matrix.z) * matrix.z;
    matrix.x /= norm(matrix.x);
    matrix.y = sign * cross(matrix.z, matrix.x);
    return matrix;
}

bool has_faces(const Entity& entity) {
    const int kind = entity.fields[type];
    return role_of(entity) == Role::surface || kind == 108 || kind == 186 || kind == 514 ||
           (kind >= 190 && kind <= 198);
}

/// OCCT ignores the matrix of a solid, a shell, a face and a bounded surface, and takes that of a
/// trimmed surface in millimetres.
bool is_moved_rightly(const Entity& entity) {
    const int kind = entity.fields[type];
    return kind != 143 && kind != 144 && kind != 186 && kind != 510 && kind != 514;
}

/// OCCT takes a compound for an instance if it has a placement, even one that moves nothing.
TopoDS_Shape as_instance(const TopoDS_Shape& shape) {
    return shape.IsNull() || !shape.Location().IsIdentity() ? shape : shape.Located(gp_Trsf());
}

bool has_instances(const TopoDS_Shape& shape) {
    if (shape.ShapeType() != TopAbs_COMPOUND) return false;
    for (TopoDS_Iterator child(shape); child.More() && shape.Location().IsIdentity();
         child.Next()) {
        if (has_instances(child.Value())) return true;
    }
    return !shape.Location().IsIdentity();
}

/// Shapes that lie beside instances become one too. OCCT would add them to the model once more,
/// and unplaced.
TopoDS_Shape assembled(std::vector<TopoDS_Shape> shapes) {
    const auto instances =
        std::stable_partition(shapes.begin(), shapes.end(), std::not_fn(has_instances));
    if (instances != shapes.begin() && instances != shapes.end()) {
        shapes.front() = as_instance(compound_of({shapes.begin(), instances}));
        shapes.erase(shapes.begin() + 1, instances);
    }
    return compound_of(shapes);
}

}  // namespace

std::map<Index, Affine> take_matrices(IgesFile& file, const Graph& links, const Units& units,
                                      Findings& findings) {
    const std::vector<bool> is_ingredient = find_ingredients(file, links);
    std::map<Index, Affine> taken;
    std::map<int, int> joined;
    for (Index entity = 0; entity < links.size(); ++entity) {
        const int pointer = file.entities[entity].fields[transformation];
        const std::optional<Index> first = pointee(file, pointer);
        if (pointer <= 0 || !first || type_of(file, entity) == 124 ||
            !is_geometry(file.entities[entity]))
            continue;
        const Affine matrix = matrix_of(file, entity, units.length);
        const Entity& own = file.entities[entity];
        if (has_faces(own) && !(is_moved_rightly(own) && is_rigid(matrix, rounded_matrix))) {
            if (!is_ingredient[entity]) {
                taken[entity] = unrounded(matrix);
                file.entities[entity].fields[transformation] = 0;
                continue;
            }
            if (!is_moved_rightly(own) ? matrix != Affine{}
                                       : !uniform_scale(matrix, rounded_matrix))
                findings.note("warning: " +
                              file.describe({entity, "has a matrix that OCCT may not apply"}));
        }
        if (file.entities[*first].fields[transformation] <= 0) continue;
        const auto [known, is_new] = joined.try_emplace(pointer);
        if (is_new) known->second = add_matrix(file, matrix_of(file, entity, 1));
        file.entities[entity].fields[transformation] = known->second;
    }
    return taken;
}

ShapeBuilder::ShapeBuilder(const IgesFile& file, const Graph& links, const Units& units,
                           const std::map<Index, Affine>& matrices, const Reading& reading,
                           Translation& translation)
    : file_(file),
      units_(units),
      matrices_(matrices),
      reading_(reading),
      translation_(translation),
      curves_(file, units, reading),
      is_ingredient_(find_ingredients(file, links)),
      is_ours_(file.entities.size()),
      settled_(file.entities.size()) {
    std::vector<Index> definitions;
    for (Index entity = 0; entity < links.size(); ++entity) {
        if (type_of(file, entity) == 308) definitions.push_back(entity);
    }
    in_subfigure_ = links.reach(std::move(definitions), [&](Graph::Link link) {
        return holds_shapes(file.entities[link.parent]);
    });
    for (Index parent = 0; parent < links.size(); ++parent) {
        if (!is_group(file.entities[parent]) || places_anew(parent)) continue;
        for (const Index child : links.children(parent)) first_group_.emplace(child, parent);
    }
}

bool ShapeBuilder::places_anew(Index group) const {
    return in_subfigure_[group] || file_.entities[group].fields[transformation] > 0;
}

/// A group only names its members. One that is part of something else, or of an earlier group in
/// the same place, is read there.
bool ShapeBuilder::is_read_elsewhere(Index group, Index member) const {
    if (!is_group(file_.entities[group])) return false;
    if (is_ingredient_[member]) return true;
    const auto first = first_group_.find(member);
    return !places_anew(group) &&
           (in_subfigure_[member] || (first != first_group_.end() && first->second != group));
}

bool ShapeBuilder::prepare(Index root) {
    try {
        return !is_ours(root) || !shape_of(root, {}).IsNull();
    } catch (const BadEntity& error) {
        faults_.push_back(error.fault());
        return false;
    }
}

std::vector<Index> ShapeBuilder::members_of(Index entity) const {
    const Parameters own(file_, entity);
    if (type_of(file_, entity) == 408) return {own.entity(1)};
    const std::size_t count_place = type_of(file_, entity) == 308 ? 3 : 1;
    std::vector<Index> members;
    for (std::size_t i = 1; i <= own.count(count_place); ++i) {
        if (const std::optional<Index> member = own.pointer(count_place + i))
            members.push_back(*member);
    }
    return members;
}

/// OCCT is left with surfaces and solids, and with groups of nothing else.
bool ShapeBuilder::is_ours(Index entity) {
    if (const std::optional<bool> known = is_ours_[entity]) return *known;
    const Entity& own = file_.entities[entity];
    bool ours = matrices_.contains(entity) || curves_.can_read(entity) || own.fields[type] == 106;
    if (holds_shapes(own)) {
        ours = own.fields[type] == 408 || own.fields[transformation] > 0;
        for (const Index member : members_of(entity))
            ours = ours || is_ours(member) || is_read_elsewhere(entity, member);
    }
    is_ours_[entity] = ours;
    return ours;
}

/// `stretch` is a matrix that no instance can have, and that is applied to the curves themselves.
TopoDS_Shape ShapeBuilder::shape_of(Index entity, const Affine& stretch) {
    const bool is_shared = stretch == Affine{};
    const auto known = shapes_.find(entity);
    if (is_shared && known != shapes_.end()) return known->second;
    TopoDS_Shape shape = make(entity, stretch);
    // Names and colours go to one shape of each entity.
    if (is_shared || known == shapes_.end()) translation_.give_shape(entity, shape);
    if (is_shared) shapes_[entity] = shape;
    return shape;
}

TopoDS_Shape ShapeBuilder::make(Index entity, const Affine& stretch) try {
    const Entity& own = file_.entities[entity];
    if (holds_shapes(own) && is_ours(entity)) return group(entity, stretch);
    if (curves_.can_read(entity)) return free_curve(entity, stretch);
    if (own.fields[type] == 106) return points(entity, stretch);
    const auto taken = matrices_.find(entity);
    const Affine matrix = taken == matrices_.end() ? stretch : stretch * taken->second;
    if (!std::isnormal(matrix.determinant())) throw BadEntity(entity, "is flattened by its matrix");
    const auto [made, is_new] = made_by_occt_.try_emplace(entity);
    if (is_new) made->second = translation_.transfer_one(entity);
    return occt::detail::mapped(made->second, matrix);
} catch (const BadEntity& error) {
    faults_.push_back(error.fault());
    return {};
}

TopoDS_Shape ShapeBuilder::free_curve(Index entity, const Affine& stretch) {
    const ParametricCurve curve = curves_.curve(entity, stretch);
    const std::string name =
        curve.spans.empty() || deviation_of(curve) > 0 ? file_.describe(entity) : "";
    if (curve.spans.empty()) {
        settled_[entity] = true;
        reading_.findings.note(fmt::format("left out {}: it has no length", name));
    } else if (deviation_of(curve) > 0) {
        reading_.findings.approximated(name, deviation_of(curve));
    }
    return blaming(entity, [&] {
        return occt::detail::to_free_shape(curve, units_.resolution, type_of(file_, entity) == 102);
    });
}

TopoDS_Shape ShapeBuilder::points(Index entity, const Affine& stretch) const {
    const Affine matrix = stretch * matrix_of(file_, entity, units_.length);
    std::vector<TopoDS_Shape> vertices;
    for (const Point3& point : blaming(entity, [&] { return read_points(file_, entity, units_); }))
        vertices.push_back(occt::detail::make_vertex(matrix(point), matrix(point)));
    return compound_of(vertices);
}

/// An instance scales its subfigure and then moves it, and its matrix acts on the result.
TopoDS_Shape ShapeBuilder::group(Index entity, const Affine& stretch) {
    Affine matrix = stretch * unrounded(matrix_of(file_, entity, units_.length));
    const bool is_instance = type_of(file_, entity) == 408;
    if (is_instance) {
        const Parameters own(file_, entity);
        const double scale = own.number(5, 1);
        if (!std::isnormal(scale * scale * scale))
            throw BadEntity(entity, fmt::format("has the scale {}", scale));
        matrix = matrix *
                 Affine{{scale, 0, 0}, {0, scale, 0}, {0, 0, scale}, own.point(2) * units_.length};
    }
    const bool keeps_angles = uniform_scale(matrix, occt::detail::similarity).has_value();
    const Affine inner = keeps_angles ? Affine{} : matrix;
    const Affine outer = keeps_angles ? matrix : Affine{};
    if (is_instance)
        return as_instance(occt::detail::mapped(shape_of(members_of(entity)[0], inner), outer));

    std::vector<TopoDS_Shape> shapes;
    for (const Index member : members_of(entity)) {
        if (is_read_elsewhere(entity, member)) {
            settled_[member] = settled_[member] || is_ingredient_[member];
            continue;
        }
        if (const TopoDS_Shape shape = shape_of(member, inner); !shape.IsNull())
            shapes.push_back(shape);
    }
    return occt::detail::mapped(assembled(std::move(shapes)), outer);
}

}  // namespace bezkit::formats::detail::iges
