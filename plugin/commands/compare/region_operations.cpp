#include <bezkit/occt.hpp>
#include <bezkit/offset.hpp>
#include <bezkit/path_index.hpp>
#include <bezkit/region.hpp>

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepGProp.hxx>
#include <BRepOffsetAPI_MakeOffset.hxx>
#include <GProp_GProps.hxx>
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

/// By how much a point misses the distance beyond the tolerance, and the number of segments. A
/// result is missing if it does not reach that far from the loop on all four sides.
Numbers judged_offset(const Case& c, const Path2& loop, const std::vector<Path3>& paths) {
    if (paths.empty()) return {};
    const Path3 source = in_space(loop);
    const PathIndex<3> index({source});
    const double by = offset_distance(c, loop);
    double missed = 0;
    double segments = 0;
    Box3 box = bounds(paths.front());
    for (const Path3& path : paths) {
        box = unite(box, bounds(path));
        for (const Curve3& segment : path.segments()) {
            ++segments;
            for (const double u : {0.0, 0.2, 0.4, 0.6, 0.8}) {
                const Point3 point = segment(segment.interval().at(u));
                missed = std::max(missed, std::abs(index.nearest(point).place.distance - by));
            }
        }
    }
    const Box3 inner = bounds(source);
    for (std::size_t k = 0; k < 2; ++k) {
        missed = std::max({missed, std::abs(box.max[k] - inner.max[k] - by),
                           std::abs(inner.min[k] - box.min[k] - by)});
    }
    return {std::max(missed - offset_tolerance(loop), 0.0), segments};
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
                std::vector<Path3> paths;
                for (const OffsetPath& one :
                     watch.time([&] { return offset(loops, by, offset_tolerance(loops[0])); }))
                    paths.push_back(in_space(one.path));
                return judged_offset(c, loops[0], paths);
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
                if (shape.IsNull()) return Numbers{};
                std::vector<Path3> paths;
                for (const NamedPath& named :
                     occt::to_document(shape, offset_tolerance(loop) / 10).paths)
                    paths.push_back(in_space(named.path));
                return judged_offset(c, loop, paths);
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
