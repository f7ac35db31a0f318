#include <bezkit/occt.hpp>
#include <bezkit/offset.hpp>
#include <bezkit/path_index.hpp>
#include <bezkit/region.hpp>

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepGProp.hxx>
#include <BRepOffsetAPI_MakeOffset.hxx>
#include <GProp_GProps.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Face.hxx>
#include <gp_Pln.hxx>

#include "commands/compare/numbers.hpp"
#include "commands/compare/reference.hpp"

namespace bezkit::commands::detail {
namespace {

/// The case's own loop, or else its curve as the top of a block: a graph over evenly spaced x, so
/// that it does not cross itself.
Path2 loop_for(const Case& c) {
    if (c.loop) return *c.loop;
    const double size = extent(c.curve);
    std::vector<Point2> points;
    points.reserve(c.curve.points().size());
    for (int i = 0; i <= c.curve.degree(); ++i) {
        points.push_back({size * i / c.curve.degree(),
                          size / 8 + distance(c.curve.points()[i], c.curve.start())});
    }
    return Path2::chain({Curve2(points, c.curve.weights()), Curve2({points.back(), {size, 0}}),
                         Curve2({{size, 0}, {0, 0}}), Curve2({{0, 0}, points.front()})});
}

double scale_of_loop(const Path2& loop) {
    return std::max(extent(loop), norm(loop.start()));
}

TopoDS_Face face_within(const Path2& loop) {
    return BRepBuilderAPI_MakeFace(gp_Pln(), occt::to_wire(in_space(loop)));
}

/// Outwards, so that there is always a result.
double offset_distance(const Case& c, const Path2& loop) {
    return c.t * extent(loop) / 10;
}

double offset_tolerance(const Path2& loop) {
    return 1e-5 * extent(loop);
}

/// Points all along an offset's edges or segments.
struct Traced {
    std::vector<Point3> points;
    double pieces = 0;

    template <class Evaluate>
    void add(Interval range, const Evaluate& point_at) {
        constexpr int steps = 50;
        for (int i = 0; i <= steps; ++i) points.push_back(point_at(range.at(1.0 * i / steps)));
        ++pieces;
    }
};

/// By how much a point misses the distance beyond the tolerance, and the number of pieces. What
/// does not pass the loop on all four sides is no answer.
Numbers judged_offset(const Case& c, const Path2& loop, const Traced& traced) {
    const PathIndex<3> index({in_space(loop)});
    const double by = offset_distance(c, loop);
    const Box3 inner = bounds(index.paths().front());
    Box3 box = inner;
    double missed = 0;
    for (const Point3& point : traced.points) {
        box = unite(box, {point, point});
        missed = std::max(missed, std::abs(index.nearest(point).place.distance - by));
    }
    for (std::size_t k = 0; k < 2; ++k) {
        if (box.max[k] == inner.max[k] || box.min[k] == inner.min[k]) return {};
    }
    return {std::max(missed - offset_tolerance(loop), 0.0), traced.pieces};
}

Operation offset_loop() {
    return {
        .name = "offset",
        .occt_call = "BRepOffsetAPI_MakeOffset",
        .reference =
            [](const Case& c) {
                const Path2 loop = loop_for(c);
                const double scale = scale_of_loop(loop);
                return offset_tolerance(loop) > 1e-12 * scale ? Expected{{0}, scale} : Expected{};
            },
        .bezkit =
            [](const Case& c, Stopwatch& watch) {
                const std::vector loops{loop_for(c)};
                const double by = offset_distance(c, loops[0]);
                Traced traced;
                for (const OffsetPath& one :
                     watch.time([&] { return offset(loops, by, offset_tolerance(loops[0])); })) {
                    for (const Curve2& segment : one.path.segments())
                        traced.add(segment.interval(),
                                   [&](double t) { return with_dimension<3>(segment(t)); });
                }
                return judged_offset(c, loops[0], traced);
            },
        .occt =
            [](const Case& c, Stopwatch& watch) {
                const Path2 loop = loop_for(c);
                const TopoDS_Face face = face_within(loop);
                const TopoDS_Shape shape = watch.time([&] {
                    BRepOffsetAPI_MakeOffset maker(face, GeomAbs_Arc);
                    maker.Perform(offset_distance(c, loop));
                    return maker.IsDone() ? maker.Shape() : TopoDS_Shape();
                });
                Traced traced;
                for (TopExp_Explorer edge(shape, TopAbs_EDGE); edge.More(); edge.Next()) {
                    const BRepAdaptor_Curve curve(TopoDS::Edge(edge.Current()));
                    traced.add({curve.FirstParameter(), curve.LastParameter()},
                               [&](double t) { return to_point(curve.Value(t).XYZ()); });
                }
                return judged_offset(c, loop, traced);
            },
        .approximates = true,
        .occt_may_crash = true};
}

Operation area_of_loop() {
    return {"area", "BRepGProp::SurfaceProperties",
            [](const Case& c) {
                const Path2 loop = loop_for(c);
                return Expected{{std::abs(reference::signed_area(in_space(loop)))},
                                extent(loop) * scale_of_loop(loop)};
            },
            [](const Case& c, Stopwatch& watch) {
                const std::vector loops{loop_for(c)};
                return Numbers{watch.time([&] { return area(loops).area; })};
            },
            [](const Case& c, Stopwatch& watch) {
                const TopoDS_Face face = face_within(loop_for(c));
                return Numbers{watch.time([&] {
                    GProp_GProps properties;
                    BRepGProp::SurfaceProperties(face, properties, 1e-10);
                    return std::abs(properties.Mass());
                })};
            }};
}

}  // namespace

std::vector<Operation> region_operations() {
    return {area_of_loop(), offset_loop()};
}

}  // namespace bezkit::commands::detail
