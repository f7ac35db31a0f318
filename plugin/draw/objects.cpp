#include "draw/objects.hpp"

#include <BRep_Builder.hxx>
#include <DBRep.hxx>
#include <Draw.hxx>
#include <DrawTrSurf.hxx>
#include <DrawTrSurf_Curve.hxx>
#include <DrawTrSurf_Curve2d.hxx>
#include <TopoDS_Compound.hxx>

#include <fmt/format.h>

#include "commands/shapes.hpp"
#include "draw/lines.hpp"
#include "draw/variables.hpp"

namespace bezkit::draw {
namespace {

using Object = std::variant<Handle(Geom_Curve), Handle(Geom2d_Curve), TopoDS_Shape>;

Document read_object(const std::string& name, double tolerance) {
    if (const auto curve = variable<DrawTrSurf_Curve>(name)) {
        return {{occt::to_path(curve->GetCurve(), tolerance)}};
    }
    if (const auto curve = variable<DrawTrSurf_Curve2d>(name)) {
        return {{occt::to_path(curve->GetCurve(), tolerance)}};
    }
    const TopoDS_Shape shape = shape_named(name);
    if (shape.IsNull()) throw InvalidArgument("the shape is null");
    return commands::detail::paths_of(shape, tolerance);
}

template <std::size_t Dim>
Object curve_object(const Path<Dim>& path) {
    using Base = std::conditional_t<Dim == 2, Geom2d_Curve, Geom_Curve>;
    if (path.segments().size() == 1) return Handle(Base)(occt::to_geom(path.segments().front()));
    try {
        return Handle(Base)(occt::to_bspline(path));
    } catch (const Undefined&) {
        // It has gaps, as the hodograph of a path with corners has.
        return occt::to_shape({{{path}}});
    }
}

void check_degrees(const NamedPath& named) {
    const auto check = [](const auto& path) {
        for (const auto& segment : path.segments()) {
            if (segment.degree() >= 1 && segment.degree() <= Geom_BezierCurve::MaxDegree())
                continue;
            throw Undefined(
                fmt::format("the result has degree {}, and OCCT holds only 1 to {}; -tolerance T "
                            "approximates it",
                            segment.degree(), Geom_BezierCurve::MaxDegree()));
        }
    };
    std::visit(check, named.path);
}

void check_name(const std::string& name) {
    if (name.empty() || name == ".") throw InvalidArgument("'" + name + "' cannot name a result");
    const Handle(Draw_Drawable3D) existing = Draw::GetExisting(name.c_str());
    if (existing && existing->Protected()) throw InvalidArgument(name + " is protected");
}

}  // namespace

TopoDS_Shape one_shape(std::span<const std::string> names) {
    if (names.size() == 1) return shape_named(names.front());
    const BRep_Builder builder;
    TopoDS_Compound all;
    builder.MakeCompound(all);
    for (const std::string& name : names) {
        const TopoDS_Shape shape = shape_named(name);
        if (shape.IsNull()) return {};
        builder.Add(all, shape);
    }
    return all;
}

Document read_objects(std::span<const std::string> names, double tolerance) {
    Document document;
    for (const std::string& name : names) {
        if (!is_object(name))
            throw InvalidArgument(is_not(name, "a curve or a shape", {Kind::object}));
        if (line_named(name)) {
            throw InvalidArgument(
                name +
                ": the line is unbounded; trim it first, as only bzintersect takes it whole");
        }
        Document own;
        try {
            own = read_object(name, tolerance);
        } catch (const Error& error) {
            throw InvalidArgument(name + ": " + error.what());
        }
        for (NamedPath& path : own.paths) {
            path.name = own.paths.size() == 1 ? name : name + '/' + path.name;
        }
        commands::detail::append(document, std::move(own));
    }
    return document;
}

Document read_points(std::span<const std::string> names) {
    if (names.size() < 2) throw InvalidArgument(names.front() + ": one point is not enough");
    std::vector<Curve3> lines;
    Point3 previous{};
    bool is_plane = true;
    for (const std::string& name : names) {
        const std::vector<double> given = point_named(name);
        if (given.empty()) throw InvalidArgument(is_not(name, "a point", {Kind::point}));
        is_plane = is_plane && given.size() == 2;
        const Point3 point{given[0], given[1], given.size() == 3 ? given[2] : 0};
        if (&name != names.data()) lines.push_back(Curve3({previous, point}));
        previous = point;
    }
    const Path3 path = Path3::chain(std::move(lines));
    return {{{is_plane ? AnyPath(transform(path, with_dimension<2, 3>)) : path, "points"}}};
}

void store(std::span<const std::string> names, const std::vector<NamedPath>& paths) {
    if (paths.size() % names.size() != 0) {
        throw InvalidArgument(
            fmt::format("{} results do not fit {} names", paths.size(), names.size()));
    }
    std::vector<Document> shares(names.size());
    for (std::size_t i = 0; i < paths.size(); ++i) {
        check_degrees(paths[i]);
        shares[i % names.size()].paths.push_back(paths[i]);
    }
    std::vector<Object> objects;
    for (const Document& share : shares) {
        check_name(names[objects.size()]);
        objects.push_back(share.paths.size() != 1
                              ? occt::to_shape(share)
                              : std::visit([](const auto& path) { return curve_object(path); },
                                           share.paths.front().path));
    }
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (const auto* shape = std::get_if<TopoDS_Shape>(&objects[i])) {
            store(names[i], *shape);
        } else if (const auto* plane = std::get_if<Handle(Geom2d_Curve)>(&objects[i])) {
            DrawTrSurf::Set(names[i].c_str(), *plane);
        } else {
            DrawTrSurf::Set(names[i].c_str(), std::get<Handle(Geom_Curve)>(objects[i]));
        }
    }
}

void store(const std::string& name, const TopoDS_Shape& shape) {
    check_name(name);
    DBRep::Set(name.c_str(), shape);
}

}  // namespace bezkit::draw
