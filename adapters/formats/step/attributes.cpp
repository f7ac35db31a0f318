#include "formats/step/attributes.hpp"

#include <fmt/format.h>

namespace bezkit::formats::detail::step {
namespace {

using bezkit::detail::direction_of;

Point3 read_triple(const StepFile& file, Index entity, std::string_view type) {
    if (!file[entity].is(type)) throw BadEntity(entity, fmt::format("is not a {}", type));
    const Attributes attributes(file, entity, type);
    Point3 triple{};
    std::size_t count = 0;
    for (const Value coordinate : attributes[0]) {
        const std::optional<double> number = coordinate.number();
        if (!number || count == 3) attributes.refuse("coordinates", "two or three numbers");
        triple[count++] = number.value_or(0);
    }
    if (count < 2) attributes.refuse("coordinates", "two or three numbers");
    return triple;
}

/// What is left of `vector` across the unit vector `axis`, with length 1.
std::optional<Point3> across(const Point3& axis, const Point3& vector) {
    const Point3 rest = vector - dot(vector, axis) * axis;
    if (norm(rest) < 1e-12) return std::nullopt;
    return direction_of(rest - dot(rest, axis) * axis);
}

/// The standard's build_axes: x is the given direction, or else the x axis, or else the y axis,
/// each projected across z.
Affine axes(const std::optional<Point3>& given_z, const std::optional<Point3>& given_x,
            const Point3& origin) {
    const Point3 z = given_z.value_or(Point3{0, 0, 1});
    std::optional<Point3> x = given_x ? across(z, *given_x) : std::nullopt;
    if (!x) x = across(z, {1, 0, 0});
    if (!x) x = across(z, {0, 1, 0});
    return {x.value_or(Point3{}), cross(z, x.value_or(Point3{})), z, origin};
}

/// The standard's base_axis. Its second axis is the given one, or else the y axis, projected
/// across the other two: so an operator may mirror.
Affine read_operator(const StepFile& file, Index entity, double unit) {
    const Value records = file[entity];
    const bool is_plane = !records.is("CARTESIAN_TRANSFORMATION_OPERATOR_3D");
    // Writers disagree on how many names come first.
    const std::size_t names =
        records[0].size() - std::min<std::size_t>(records[0].size(), is_plane ? 4 : 5);
    const Attributes own(file, entity, "CARTESIAN_TRANSFORMATION_OPERATOR", names);
    const Attributes third(file, entity, "CARTESIAN_TRANSFORMATION_OPERATOR_3D", names + 4);
    std::optional<Point3> first = own.direction(own[0]);
    std::optional<Point3> second = own.direction(own[1]);
    if (is_plane && !first && second) first = cross(*second, Point3{0, 0, 1});
    Affine frame = axes(third.direction(third[0]), first, own.point(own[2], unit));
    if (!second && !is_plane) second = Point3{0, 1, 0};
    if (second && dot(*second, frame.y) < -1e-12) frame.y = -frame.y;
    const double scale = own[3].kind() == Kind::unset ? 1 : own.number(3, "scale");
    if (!(scale > 0) || !std::isnormal(scale * scale * scale))
        own.refuse("scale", "a positive number");
    return {scale * frame.x, scale * frame.y, scale * frame.z, frame.origin};
}

}  // namespace

Attributes::Attributes(const StepFile& file, Index entity, std::string_view type,
                       std::size_t inherited)
    : file_(file), entity_(entity), record_(file[entity][0]), first_(inherited) {
    if (file[entity].size() < 2) return;
    record_ = file[entity].record(type);
    first_ = 0;
}

double Attributes::number(std::size_t position, std::string_view name) const {
    const std::optional<double> value = measure_of((*this)[position]);
    if (!value) refuse(name, "a number");
    return *value;
}

Index Attributes::entity(std::size_t position, std::string_view name) const {
    const Index target = (*this)[position].target();
    if (target == missing) refuse(name, "an entity");
    return target;
}

bool Attributes::flag(std::size_t position, std::string_view name) const {
    const std::string_view text = (*this)[position].text();
    if (!text.starts_with(".T") && !text.starts_with(".F")) refuse(name, ".T. or .F.");
    return text[1] == 'T';
}

Point3 Attributes::point(Value reference, double unit) const {
    if (!reference.entity().is("CARTESIAN_POINT")) refuse("points", "Cartesian points");
    return read_point(file_, reference.target(), unit);
}

std::optional<Point3> Attributes::direction(Value reference) const {
    if (reference.kind() != Kind::reference) return std::nullopt;
    if (!reference.entity().is("DIRECTION")) refuse("axes", "directions");
    return direction_of(read_triple(file_, reference.target(), "DIRECTION"));
}

void Attributes::refuse(std::string_view name, std::string_view expected) const {
    throw BadEntity(entity_, fmt::format("is malformed: its {} must be {}", name, expected));
}

std::optional<double> measure_of(Value value) {
    return value.kind() == Kind::list ? value[0].number() : value.number();
}

Point3 read_point(const StepFile& file, Index entity, double unit) {
    const Point3 point = read_triple(file, entity, "CARTESIAN_POINT") * unit;
    if (!std::isfinite(dot(point, point))) throw BadEntity(entity, "lies too far away to be held");
    return point;
}

bool is_placement(Value entity) {
    return entity.is("AXIS2_PLACEMENT_3D") || entity.is("AXIS2_PLACEMENT_2D");
}

bool is_operator(Value entity) {
    return entity.is_like("CARTESIAN_TRANSFORMATION_OPERATOR");
}

Affine read_frame(const StepFile& file, Index entity, double unit) {
    if (!is_placement(file[entity])) {
        if (is_operator(file[entity])) return read_operator(file, entity, unit);
        throw BadEntity(entity, "is not a placement");
    }
    const Attributes place(file, entity, "PLACEMENT");
    const Point3 origin = place.point(place[0], unit);
    if (file[entity].is("AXIS2_PLACEMENT_2D")) {
        const Attributes own(file, entity, "AXIS2_PLACEMENT_2D", 2);
        return axes({}, own.direction(own[0]), origin);
    }
    const Attributes own(file, entity, "AXIS2_PLACEMENT_3D", 2);
    return axes(own.direction(own[0]), own.direction(own[1]), origin);
}

}  // namespace bezkit::formats::detail::step
