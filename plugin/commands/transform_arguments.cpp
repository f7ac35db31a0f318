#include "commands/transform_arguments.hpp"

#include <algorithm>

#include "commands/notation.hpp"
#include "commands/request.hpp"

namespace bezkit::commands::detail {
namespace {

using bezkit::detail::Affine;

Affine scaling(const Point3& factors) {
    return {{factors[0], 0, 0}, {0, factors[1], 0}, {0, 0, factors[2]}};
}

Affine mirroring(const std::string& axis) {
    Point3 factors{1, 1, 1};
    factors[choice("mirror", axis, {"x", "y", "z"})] = -1;
    return scaling(factors);
}

Affine scaling_by(std::vector<double> factors) {
    if (std::ranges::any_of(factors, [](double factor) {
            return !(1e-30 < std::abs(factor) && std::abs(factor) < 1e30);
        }))
        throw InvalidArgument("--scale: a factor must not be 0, nor its size beyond 1e-30 to 1e30");
    factors.resize(3, factors.size() == 1 ? factors.front() : 1);
    return scaling({factors[0], factors[1], factors[2]});
}

Affine rotation(double degrees, const Point3& axis) {
    const std::optional<Point3> unit = bezkit::detail::direction_of(axis);
    if (!unit) throw InvalidArgument("--axis: it has no direction");
    const Point2 turn = bezkit::detail::direction_at_degrees(degrees);
    const auto turned = [&](const Point3& vector) {
        const Point3 along = dot(vector, *unit) * *unit;
        return along + turn[0] * (vector - along) + turn[1] * cross(*unit, vector);
    };
    return {turned({1, 0, 0}), turned({0, 1, 0}), turned({0, 0, 1})};
}

}  // namespace

std::vector<Parameter> transform_parameters() {
    return {{"mirror", Type::text, "x|y|z", "Turn this coordinate's sign"},
            {"scale", Type::numbers, "S[,SY[,SZ]]", "One factor, or one for each axis"},
            {"rotate", Type::number, "DEG", "Degrees, counter-clockwise about the axis"},
            {"axis", Type::numbers, "X,Y,Z", "The direction of that axis", "0,0,1"},
            as_length({"about", Type::numbers, "X,Y[,Z]",
                       "The point that these three leave in place", "0,0"}),
            as_length({"move", Type::numbers, "X,Y[,Z]", "The shift that comes last"})};
}

Affine transform_map(const Arguments& arguments) {
    const auto has = [&](const char* name) { return is_given(arguments.at(name)); };
    if (!has("mirror") && !has("scale") && !has("rotate") && !has("move"))
        throw InvalidArgument("give at least one of --mirror, --scale, --rotate, --move");
    const Point3 axis = point_argument(arguments, "axis");
    if (!has("rotate") && axis != Point3{0, 0, 1})
        throw InvalidArgument("--axis: it needs --rotate");
    Affine map;
    if (has("mirror")) map = mirroring(arguments.at("mirror").text());
    if (has("scale")) map = scaling_by(numbers(arguments, "scale", 1, 3)) * map;
    if (has("rotate")) map = rotation(arguments.at("rotate").number(), axis) * map;
    const Point3 about = point_argument(arguments, "about");
    map.origin = about - map.vector(about);
    if (has("move")) map.origin += point_argument(arguments, "move");
    return map;
}

}  // namespace bezkit::commands::detail
